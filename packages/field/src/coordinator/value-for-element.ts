import type { ElementKind, FrameOptions } from '@cloister/protocol';
import { isRecord, type FieldOptions } from '@cloister/rules';
import { FrameError, misconfigured } from '../frame-error.js';
import { isReference, type RevealedValues, type ValueKind } from './revealed-values.js';

/** Each of these would tell the page something of the text: whether it matches, or its length. */
const PROBING_OPTIONS = ['mask', 'validation', 'transform', 'maxLength'] as const;

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);
}

function requireUnmasked(number: string): string {
  if (/^\d*$/.test(number)) return number;
  throw new FrameError({
    code: 'SESSION_AUTHORIZATION_FAILED',
    message: 'The session reads this card masked. Authorize it with the transform "reveal".',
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

  function take(node: unknown, wanted: ValueKind): unknown {
    const { kind, value } = revealed.find(node);
    if (kind === wanted) return value;
    throw misconfigured(`A ${type} element cannot take this value, whose kind is ${kind}.`);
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
    cardNumber: () => requireUnmasked(textOf(take(reference, 'cardNumber'))),
    expiry: () => dateOf(take(parts.month, 'month'), take(parts.year, 'year')),
    cvv: () => textOf(take(reference, 'cvv')),
    cardholderName: () => textOf(take(reference, 'cardholderName')),
    text: () => textOf(take(reference, 'text')),
    card: () => ({ ...card(), cardNumber: requireUnmasked(card().cardNumber) }),
    cardDisplay: card,
    copyButton() {
      const { kind, value } = revealed.find(reference);
      return kind === 'card' ? card().cardNumber : textOf(value);
    },
  };
  return readers[type]();
}
