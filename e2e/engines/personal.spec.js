import { expect, test } from './fixtures.js';

test('bank and identity data is formatted as it is typed and pasted', async ({ shopper }) => {
  await shopper.open({ iban: 'iban', date: 'date', ssn: 'ssn' });
  await shopper.paste('iban', 'IBAN: be68539007547034');
  await shopper.expectText('iban', 'BE68 5390 0754 7034|');
  await shopper.enter('date');
  await shopper.type('4/31990');
  await shopper.expectText('date', '04/31/990|');
  await shopper.paste('date', '3 April 1990');
  await shopper.expectText('date', '04/03/1990|');

  const typeOfSsn = () =>
    shopper.driver.runInFrame('#ssn iframe', () => document.querySelector('input').type);
  await shopper.enter('ssn');
  await shopper.type('078051120');
  await shopper.enter('notes');
  await expect.poll(typeOfSsn).toBe('password');
  await shopper.enter('ssn');
  await expect.poll(typeOfSsn).toBe('text');
  await shopper.press('End', 'Backspace');
  await shopper.expectText('ssn', '078-05-112|');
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
