import { VISA, VISA_DATA } from '../support/shop.js';
import { expect, test } from './fixtures.js';
import { CARD_FIELDS } from './shopper.js';

test.describe('mounting', () => {
  test('each field is ready once, at its height, and closed to the page', async ({ shopper }) => {
    const fields = { ...CARD_FIELDS, name: 'cardholderName', note: 'text', card: 'card' };
    await shopper.open(fields);
    for (const id of Object.keys(fields)) {
      expect(await shopper.events(id)).toMatchObject([{ name: 'ready' }]);
      const frame = await shopper.run((id) => {
        const { offsetHeight, contentDocument } = container(id).querySelector('iframe');
        return { height: offsetHeight, isReadable: contentDocument !== null };
      }, id);
      expect(frame, id).toEqual({ height: 44, isReadable: false });
    }
  });

  test('a field works again after its container is moved', async ({ shopper }) => {
    await shopper.open({ number: 'cardNumber' });
    await shopper.run(() => void document.body.append(container('number')));
    await shopper.expectChange('number', { isEmpty: true });
    await shopper.enter('number');
    await shopper.type(VISA.number);
    await shopper.expectChange('number', { isComplete: true });
  });

  test('a page that is not allowed is told so', async ({ shopper, vault }) => {
    const publicKey = await vault.createPublicKey({ allowed_origins: ['https://shop.example'] });
    await shopper.open({}, { publicKey });
    const failure = await shopper.run(() =>
      failureOf(() => create('cvc', 'cvv').mount(container('cvc'))),
    );
    expect(failure).toMatchObject({ code: 'INITIALIZATION_ERROR', status: 403 });
  });
});

test.describe('typing', () => {
  test('a number is grouped, and the caret stays beside the edit', async ({ shopper }) => {
    await shopper.open({ number: 'cardNumber' });
    await shopper.enter('number');
    await shopper.type('4123x456789');
    await shopper.expectText('number', '4123 4567 89|');
    await shopper.expectChange('number', { cardBrandId: 'visa', bin: '412345', isValid: false });

    const edits = [
      [['Home', ...Array(5).fill('ArrowRight'), 'Backspace'], '412|4 5678 9'],
      [['0'], '4120| 4567 89'],
      [['Delete'], '4120| 5678 9'],
      [['1'], '4120 1|567 89'],
    ];
    for (const [keys, shown] of edits) {
      await shopper.press(...keys);
      await shopper.expectText('number', shown);
    }
  });

  test('a card typed straight through lands in its three inputs', async ({ shopper, vault }) => {
    await shopper.open({ card: 'card' });
    await shopper.enter('card');
    await shopper.type(VISA.number + VISA.expiry + VISA.cvc);
    await shopper.expectText('card', '4242 4242 4242 4242', '12/30', '123|');
    const { id } = await shopper.run(() =>
      cloister.tokens.create({ type: 'card', data: elements.card }),
    );
    expect(await vault.reveal(id)).toEqual(VISA_DATA);

    await shopper.press(...Array(5).fill('Backspace'));
    await shopper.expectText('card', '4242 4242 4242 4242', '12/3|', '');
    expect(await shopper.events('card', 'blur')).toEqual([]);
  });
});

test.describe('pasting', () => {
  test('a card is read however it is written', async ({ shopper }) => {
    await shopper.open(CARD_FIELDS);
    const pastes = [
      ['number', ' 3714-496353-98431\n', '3714 496353 98431|'],
      ['number', '５５５５\u00a0٥٥٥٥\u200e 5555.4444', '5555 5555 5555 4444|'],
      ['number', '4242\n4242\n4242\n4242', '4242 4242 4242 4242|'],
      ['expiry', '2030-12', '12/30|'],
      ['cvc', ' 123 ', '123|'],
    ];
    for (const [id, text, shown] of pastes) {
      await shopper.paste(id, text);
      await shopper.expectText(id, shown);
    }
    expect(await shopper.storedCard()).toEqual(VISA_DATA);
  });

  test('a paste is never cut to fit', async ({ shopper }) => {
    await shopper.open({ number: 'cardNumber' });
    await shopper.paste('number', '424242424242424200612345');
    await shopper.expectChange('number', { error: { code: 'INVALID_NUMBER' }, last4: null });
  });
});

test.describe('focus', () => {
  test('Tab takes one press a field, both ways', async ({ shopper }) => {
    const body = '<input id=first><p id=number></p><p id=expiry></p><p id=cvc></p><input id=last>';
    await shopper.open(CARD_FIELDS, { body });
    const stops = ['first', ...Object.keys(CARD_FIELDS), 'last'];
    await shopper.enter('first');
    for (const [key, order] of [
      ['Tab', stops.slice(1)],
      ['Shift+Tab', stops.toReversed().slice(1)],
    ]) {
      for (const stop of order) {
        await shopper.press(key);
        await shopper.expectFocus(stop);
      }
    }
    await shopper.expectChange('expiry', { error: { code: 'REQUIRED' } });
  });

  test('a label focuses its field', async ({ shopper }) => {
    await shopper.open(CARD_FIELDS, { body: '<label id="label" for="expiry">Expiry date</label>' });
    await shopper.click('label');
    await shopper.expectFocus('expiry');
    await shopper.type(VISA.expiry);
    await shopper.expectChange('expiry', { isComplete: true });

    await shopper.run(() => elements.expiry.blur());
    await expect.poll(() => shopper.events('expiry', 'blur')).toHaveLength(1);
  });

  test('no key is lost when the page moves the focus to an untouched field', async ({
    shopper,
  }) => {
    await shopper.open(CARD_FIELDS);
    await shopper.run(() => {
      elements.expiry.on('change', async ({ detail }) => {
        if (!detail.isComplete) return;
        elements.cvc.focus();
        // Calls are answered in order, so the field has then had its turn to take the focus.
        await elements.cvc.update({});
        window.hasMoved = true;
      });
    });
    await shopper.enter('expiry');
    await shopper.type(VISA.expiry);
    await expect.poll(() => shopper.run(() => window.hasMoved)).toBe(true);
    await shopper.type(VISA.cvc);
    await shopper.expectFocus('cvc');
    await shopper.expectText('cvc', '123|');
  });
});

test.describe('tokenizing', () => {
  test('Enter submits the form, and the page gets a token only', async ({ shopper, vault }) => {
    const body = `<form onsubmit="paid = cloister.tokens.create(cardRequest()); return false">
      <p id=number></p><p id=expiry></p><p id=cvc></p><button>Pay</button></form>`;
    await shopper.open(CARD_FIELDS, { body });
    for (const [id, keys] of Object.entries(VISA)) {
      await shopper.enter(id);
      await shopper.type(keys);
    }
    await shopper.press('Enter');
    await expect.poll(() => shopper.run(() => 'paid' in window)).toBe(true);

    const token = await shopper.run(() => window.paid);
    expect(token.card).toMatchObject({ brand: 'visa', bin: '424242', last4: '4242' });
    expect(token).not.toHaveProperty('data');
    expect(await vault.reveal(token.id)).toEqual(VISA_DATA);
  });

  test('an incomplete card is refused, and keeps its text', async ({ shopper }) => {
    await shopper.open(CARD_FIELDS);
    await shopper.enter('number');
    await shopper.type('42424');
    await shopper.expectText('number', '4242 4');
    const failure = await shopper.run(() => failureOf(() => cloister.tokens.create(cardRequest())));
    expect(failure.code).toBe('VALIDATION_ERROR');
    await shopper.expectChange('number', { error: { code: 'INCOMPLETE' } });
    await shopper.expectText('number', '4242 4');
  });

  test('a field in a closed shadow root finds the coordinator', async ({ shopper, vault }) => {
    await shopper.open({});
    await shopper.run(async () => {
      const root = container('host').attachShadow({ mode: 'closed' });
      await create('host', 'text').mount(root.appendChild(document.createElement('div')));
    });
    await shopper.enter('host');
    await shopper.type('secret');
    await expect.poll(() => shopper.events('host', 'change')).toHaveLength(6);
    const { id } = await shopper.run(() =>
      cloister.tokens.create({ type: 'token', data: elements.host }),
    );
    expect(await vault.reveal(id)).toBe('secret');
  });
});
