import type { ElementKind, FrameOptions } from '@cloister/protocol';
import { isIsoDate, isRecord, passesLuhn, type FieldOptions } from '@cloister/rules';
import { FrameError, misconfigured } from '../frame-error.js';
import { sealed } from '../parcel.js';
import { isReference, isReply, type RevealedValues, type ValueKind } from './revealed-values.js';

/** Each of these would tell the page something of the text: whether it matches, or its length. */
const PROBING_OPTIONS = ['mask', 'validation', 'transform', 'maxLength', 'min', 'max'] as const;

/** A text element also takes the kinds that are no part of a card. */
const TEXT_KINDS: ValueKind[] = ['text', 'bank', 'iban', 'routingNumber', 'accountNumber', 'ssn'];

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);
}

function requireUnmasked(value: string, shape = /^[\d-]*$/): string {
  if (shape.test(value)) return value;
  throw new FrameError({
    code: 'SESSION_AUTHORIZATION_FAILED',
    message: 'The session reads this value masked. Authorize it with the transform "reveal".',
  });
}

/** What an element of `type` is to show for `reference`. Throws if it may not have it. */
export function valueForElement(
  revealed: RevealedValues,
  reference: unknown,
  type: ElementKind,
  options: FrameOptions,
): FieldOptions['value'] {
  const probe = PROBING_OPTIONS.find((name) => options[name] !== undefined);
  if (probe) throw misconfigured(`An element with "${probe}" cannot take a revealed value.`);

  function take(node: unknown, ...wanted: ValueKind[]): unknown {
    const { kind, value } = revealed.find(node);
    if (wanted.includes(kind)) return value;
    throw misconfigured(`A ${type} element cannot take this value, whose kind is ${kind}.`);
  }

  const unmasked = (kind: ValueKind, shape?: RegExp) => (): string =>
    requireUnmasked(textOf(take(reference, kind)), shape);

  /** Untyped data enters only if it is plainly of the element's kind, which would give it away. */
  function shaped(name: string, fits: (text: string) => boolean): string {
    const text = textOf(take(reference, 'text', 'reply', 'mixedReply'));
    if (fits(text)) return text;
    throw misconfigured(`This value is not ${name}. Show it in a text element.`);
  }

  const parts = isRecord(reference) ? reference : {};
  const dateOf = (month: unknown, year: unknown): string =>
    month == null || year == null ? '' : `${textOf(month)}/${textOf(year)}`;

  function card(): { cardNumber: string; expiryDate: string; cvc: string } {
    const whole = isReference(reference) ? take(reference, 'card') : undefined;
    const part = (key: string, kind: ValueKind): unknown => {
      if (whole !== undefined) return isRecord(whole) ? whole[key] : undefined;
      return key === 'number' || parts[key] ? take(parts[key], kind) : undefined;
    };
    return {
      cardNumber: textOf(part('number', 'cardNumber')),
      expiryDate: dateOf(part('expiration_month', 'month'), part('expiration_year', 'year')),
      cvc: textOf(part('cvc', 'cvv')),
    };
  }

  const readers: Record<ElementKind, () => FieldOptions['value']> = {
    cardNumber() {
      const { kind } = revealed.find(reference);
      if (kind === 'mixedReply') {
        throw misconfigured(
          'This reply may repeat an account number or a text that was sent. Show it in a text element.',
        );
      }
      return kind === 'reply'
        ? shaped('a card number', (text) => /^\d{13,19}$/.test(text) && passesLuhn(text))
        : unmasked('cardNumber')();
    },
    expiry: () => dateOf(take(parts.month, 'month'), take(parts.year, 'year')),
    cvv: () => textOf(take(reference, 'cvv')),
    cardholderName: () => textOf(take(reference, 'cardholderName')),
    text() {
      const { kind, value } = revealed.find(reference);
      return isReply(kind) ? sealed(textOf(value)) : textOf(take(reference, ...TEXT_KINDS));
    },
    iban: unmasked('iban', /^..\d\d/),
    routingNumber: unmasked('routingNumber'),
    accountNumber: unmasked('accountNumber'),
    ssn: unmasked('ssn'),
    date: () => shaped('a date such as 1990-04-23', isIsoDate),
    pin() {
      throw misconfigured('A pin element is for typing. Show a stored PIN in a text element.');
    },
    card: () => ({ ...card(), cardNumber: requireUnmasked(card().cardNumber) }),
    cardDisplay: card,
    copyButton() {
      const { kind, value } = revealed.find(reference);
      return kind === 'card' ? card().cardNumber : textOf(value);
    },
  };
  return readers[type]();
}
