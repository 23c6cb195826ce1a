import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/html-form.js';
import { VISA, VISA_DATA } from '../support/shop.js';

const DONOR = '"><b>Ada</b> {{publicKey}} $&';

test("the demo's plain form gives by the pressed button, and keeps a name as text", async ({
  form,
  page,
  vault,
}) => {
  await page.goto(vault.demoUrl);
  await page.getByRole('link', { name: 'HTML form' }).click();
  await expect(page.locator('script')).toHaveAttribute('src', `${vault.url}/v1/form.js`);
  await page.getByLabel('Your name').fill(DONOR);
  await form.fill({ ...VISA, number: '4000000000000002' });
  await page.getByRole('button', { name: 'Give $5' }).click();
  await expect(page.getByRole('status')).toHaveText('Your card was declined.');
  await expect(page.getByLabel('Your name')).toHaveValue(DONOR);

  await form.fill();
  await page.getByRole('button', { name: 'Give $20' }).click();
  await expect(page.getByRole('status')).toHaveText(
    `Thank you, ${DONOR}. You gave $20 with the card ending in 4242.`,
  );
  const { card, ...rest } = JSON.parse(await page.locator('#posted').textContent());
  expect(rest).toEqual({ donor: DONOR, dollars: '20' });
  expect(await vault.reveal(card)).toEqual(VISA_DATA);

  await page.reload();
  await form.ready();
  expect([form.posts.length, form.errors]).toEqual([2, []]);
  expect(await findViolations(page)).toEqual([]);
});

test("the demo's plain form takes no post from another site", async ({ vault }) => {
  const { id } = await vault.call('POST', '/tokens', { body: { type: 'card', data: VISA_DATA } });
  const pageAfterPostFrom = async (origin) => {
    const body = new URLSearchParams({ donor: 'Ada', dollars: '5', card: id });
    const init = { method: 'POST', headers: { origin }, body };
    return (await fetch(`${vault.demoUrl}/form.html`, init)).text();
  };
  expect(await pageAfterPostFrom('https://other.example')).not.toContain('Thank you');
  expect(await pageAfterPostFrom(vault.demoUrl)).toContain('Thank you');
});

test("the demo's plain form charges a token once, however often it is posted", async ({
  vault,
}) => {
  const { id } = await vault.call('POST', '/tokens', { body: { type: 'card', data: VISA_DATA } });
  const post = async (dollars) => {
    const body = new URLSearchParams({ donor: 'Ada', dollars, card: id });
    const init = { method: 'POST', headers: { origin: vault.demoUrl }, body };
    const reply = await fetch(`${vault.demoUrl}/form.html`, init);
    return [reply.url, (await reply.text()).match(/You gave \$\d+/)?.[0]];
  };
  const [first, second] = await Promise.all([post('5'), post('5')]);
  expect(first[1]).toBe('You gave $5');
  expect([second, await post('20')]).toEqual([first, first]);
});
