import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { Shop, VISA, VISA_DATA } from '../support/shop.js';
import { Folder, ROOT, run } from './folder.js';

let clone, project;
test.beforeEach(() => void ([clone, project] = [new Folder(), new Folder()]));
test.afterEach(() => Promise.all([clone.dispose(), project.dispose()]));

/** Commits the working tree as it stands, so that the test covers what is not yet committed. */
async function commitWorkingTree() {
  await clone.run('git', 'init');
  const listing = ['ls-files', '-z', '--others', '--exclude-standard'];
  const files = await run(ROOT, 'git', `--git-dir=${clone.path}/.git`, '--work-tree=.', ...listing);
  for (const file of files.split('\0').filter(Boolean))
    cpSync(join(ROOT, file), join(clone.path, file));
  await clone.run('git', 'add', '.');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await clone.run('git', ...author, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Working tree');
}

test('an install from git serves the working demo', async ({ page }) => {
  await commitWorkingTree();
  expect(existsSync(join(clone.path, 'apps/vault/dist'))).toBe(false);
  await project.install(`git+${pathToFileURL(clone.path)}`);
  const vault = await project.startVault();

  await page.goto(vault.demoUrl);
  await new Shop(page).fillCard(VISA);
  await page.getByRole('button', { name: /^Pay/ }).click();

  await expect(page.getByRole('status')).toContainText('Your card is now token');
  const { id } = JSON.parse(await page.locator('#token').textContent());
  expect(await vault.reveal(id)).toEqual(VISA_DATA);
});
