import { expect, test } from './fixtures.js';

test('bank and identity data is formatted as it is typed and pasted', async ({ shopper }) => {
  await shopper.open({ iban: 'iban', date: 'date', ssn: 'ssn' });
  const inSsn = (script) => shopper.driver.runInFrame('#ssn iframe', script);
  // WebKit's driver focuses a frame to run a script in it, so the frame must look for itself.
  await inSsn(() =>
    addEventListener('focusout', ({ target }) => {
      if (target.value) window.typeOnLeaving ??= target.type;
    }),
  );
  await shopper.paste('iban', 'IBAN: be68539007547034');
  await shopper.expectText('iban', 'BE68 5390 0754 7034|');
  await shopper.enter('date');
  await shopper.type('4/31990');
  await shopper.expectText('date', '04/31/990|');
  await shopper.paste('date', '3 April 1990');
  await shopper.expectText('date', '04/03/1990|');

  await shopper.enter('ssn');
  await shopper.type('078051120');
  await shopper.enter('notes');
  await shopper.enter('ssn');
  await shopper.press('End', 'Backspace');
  await shopper.expectText('ssn', '078-05-112|');
  await expect.poll(() => inSsn(() => document.querySelector('input').type)).toBe('text');
  expect(await inSsn(() => window.typeOnLeaving)).toBe('password');
});

test('an account number is confirmed across two frames', async ({ shopper }) => {
  await shopper.open({ account: 'accountNumber' });
  await shopper.run(() =>
    create('again', 'accountNumber', { confirms: 'account' }).mount(container('again')),
  );
  for (const id of ['account', 'again']) {
    await shopper.enter(id);
    await shopper.type('00123');
  }
  await shopper.expectChange('again', { isComplete: true });
  await shopper.type('4');
  await shopper.expectChange('again', { isValid: false });
});
