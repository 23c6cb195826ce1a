import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { version } from '../../package.json';
import { openFixture } from './support/fixture.js';

const FIXTURES = join(import.meta.dirname, '../../fixtures');
const releases = readdirSync(FIXTURES).filter((name) => /^\d/.test(name));

it('has a fixture of this version, which "npm run fixture" writes', () => {
  expect(releases).toContain(version);
});

it.each(releases)('reads back everything that release %s stored', async (release) => {
  await (await openFixture(join(FIXTURES, release))).expectEveryRead();
});
