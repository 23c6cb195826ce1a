import { describe, expect, test } from 'vitest';
import { createField } from '../test-support/typist.js';
import { fillRequest } from './fill-request.js';
import { filterReply } from './filter-reply.js';
import { referencesMarkedBy } from './reference.js';

const fields = [
  createField('card', { value: { cardNumber: '4242424242424242', expiryDate: '4/60', cvc: '123' } })
    .values,
  createField('text', { value: 'note' }).values,
];
const card = { ticket: { field: 0 } };
const number = { ticket: { field: 0, input: 'cardNumber' } };
const cvc = { ticket: { field: 0, input: 'cvv' } };
const expiry = (more) => ({ ticket: { field: 0, input: 'expiry', ...more } });
const text = { ticket: { field: 1, input: 'text' } };

const request = (body, operation = 'tokenize') => ({
  operation,
  body,
  fields,
  referenceIn: referencesMarkedBy('ticket'),
});

describe('filling', () => {
  test('a whole card gives the four parts of its data', () => {
    expect(fillRequest(request({ type: 'card', data: card }, 'createToken')).data).toEqual({
      number: '4242424242424242',
      expiration_month: 4,
      expiration_year: 2060,
      cvc: '123',
    });
  });

  test('an expiry gives the part that it, or else its key, asks for', () => {
    const body = {
      whole: expiry(),
      expiration_year: expiry(),
      expiration_month: expiry({ format: 'MM' }),
      parts: [expiry({ part: 'month' }), expiry({ format: 'yyyy-M' }), expiry({ format: 'MMyy' })],
    };
    expect(fillRequest(request(body))).toEqual({
      whole: '04/60',
      expiration_year: 2060,
      expiration_month: '04',
      parts: [4, '2060-4', '0460'],
    });
  });

  test('a key named __proto__ stays a key', () => {
    const body = JSON.parse(`{"__proto__":${JSON.stringify(text)}}`);
    expect(JSON.stringify(fillRequest(request(body)))).toBe('{"__proto__":"note"}');
  });

  test.each([
    ['a code by itself', { cvc }, /^cvc: a cvv/],
    [
      'a code in a card within a generic token',
      { type: 'token', data: { type: 'card', data: { cvc } } },
      /^data.data.cvc: a cvv/,
    ],
    ['a code deeper in its slot', { type: 'card', data: { cvc: [cvc] } }, /^data.cvc.0: a cvv/],
    ['a whole card in a generic token', { type: 'token', data: card }, /^data: a card/],
    ['a number as a year', { type: 'card', data: { expiration_year: number } }, /a cardNumber/],
    ['a number in another type of token', { type: 'bank', data: { number } }, /a cardNumber/],
    [
      'an expiry as a code',
      { type: 'card', data: { cvc: expiry({ format: 'yyyy' }) } },
      /expiry element/,
    ],
    [
      'a year as the month',
      { type: 'card', data: { expiration_month: expiry({ part: 'year' }) } },
      /expiry element/,
    ],
    ['an element as the type', { type: text, data: 'x' }, /^type: .*under "data"/],
    ['an element as an intent id', { token_intent_id: number }, /under "data"/],
    ['a code passed off as text', { ticket: { field: 0, input: 'text' } }, /has no text value/],
  ])('refuses %s', (_, body, message) => {
    expect(() => fillRequest(request(body))).toThrow(message);
  });
});

describe('filtering the reply', () => {
  const summary = {
    brand: 'visa',
    bin: '424242',
    last4: '4242',
    funding: 'debit',
    segment: 'Consumer',
    issuer: { name: 'Bank', country: 'FR' },
    issuer_country: { alpha2: 'FR', name: 'France', numeric: '250' },
    additional: [{ brand: 'cartes-bancaires' }],
    expiration_month: 4,
    expiration_year: 2060,
  };
  const token = {
    id: 't',
    type: 'card',
    data: { cvc: '123' },
    fingerprint: 'f',
    card: { ...summary, number: '4242' },
  };

  test('keeps the shape of the request, and nothing but ids and summaries', () => {
    const body = { list: [{ type: 'card', data: card }, text], leaf: number };
    const reply = { list: [token, 'id'], leaf: token, extra: 'x' };
    expect(filterReply(request(body), reply)).toEqual({
      list: [{ id: 't', type: 'card', card: summary }, 'id'],
      leaf: null,
    });
  });

  test('leaves out each part of the summary that came from text', () => {
    const body = {
      type: 'card',
      data: { number: text, expiration_month: expiry(), expiration_year: text },
    };
    expect(filterReply(request(body, 'createToken'), token).card).toEqual({ expiration_month: 4 });
  });
});
