import { randomId } from '@cloister/protocol';
import { isRecord } from '@cloister/rules';
import { FrameError, misconfigured } from '../frame-error.js';

/** The key that makes an object a reference. Its value is random, and says nothing. */
export const REFERENCE_KEY = '$reference';

/** As long as a session lasts by default. */
const KEEP_MS = 3 * 60_000;

export type ValueKind =
  | 'card'
  | 'cardNumber'
  | 'month'
  | 'year'
  | 'cvv'
  | 'cardholderName'
  | 'text'
  | 'bank'
  | 'iban'
  | 'routingNumber'
  | 'accountNumber'
  | 'ssn'
  /** From a proxy's destination. Nothing says what it is. */
  | 'reply'
  /** The same, where it may repeat digits that would pass for a card number, and are none. */
  | 'mixedReply'
  /** Taken from an element. */
  | 'copy';

export interface Held {
  kind: ValueKind;
  value: unknown;
}

const PART_KINDS = new Map<string, ValueKind>([
  ['card.number', 'cardNumber'],
  ['card.expiration_month', 'month'],
  ['card.expiration_year', 'year'],
  ['card.cvc', 'cvv'],
  ['card.cardholder_name', 'cardholderName'],
  ['bank.routing_number', 'routingNumber'],
  ['bank.account_number', 'accountNumber'],
]);

const KINDS_BY_TOKEN_TYPE = new Map<unknown, ValueKind>([
  ['card', 'card'],
  ['network_token', 'card'],
  ['card_number', 'cardNumber'],
  ['bank', 'bank'],
  ['iban', 'iban'],
  ['us_bank_routing_number', 'routingNumber'],
  ['us_bank_account_number', 'accountNumber'],
  ['social_security_number', 'ssn'],
]);

export const isReply = (kind: ValueKind): boolean => kind === 'reply' || kind === 'mixedReply';

const kindOfPart = (whole: ValueKind, key: string): ValueKind =>
  isReply(whole) ? whole : (PART_KINDS.get(`${whole}.${key}`) ?? 'text');

/** Holds values that the page may point to, but not see. */
export class RevealedValues {
  readonly #held = new Map<unknown, Held & { until: number }>();

  /** A reference to `value`. Where that is an object or a list, it has one for each part too. */
  hold(value: unknown, kind: ValueKind): object {
    this.#forgetOld();
    const id = randomId();
    this.#held.set(id, { kind, value, until: Date.now() + KEEP_MS });
    const parts = Array.isArray(value)
      ? value.map((item) => this.hold(item, kindOfPart(kind, '')))
      : Object.fromEntries(
          Object.entries(isRecord(value) ? value : {}).map(([key, part]) => [
            key,
            this.hold(part, kindOfPart(kind, key)),
          ]),
        );
    return Object.assign(parts, { [REFERENCE_KEY]: id });
  }

  holdDataOf({ type, data }: Record<string, unknown>): object {
    return this.hold(data, KINDS_BY_TOKEN_TYPE.get(type) ?? 'text');
  }

  find(reference: unknown): Held {
    this.#forgetOld();
    if (!isReference(reference))
      throw misconfigured('setValue() takes a part of the data that tokens.retrieve() returned.');
    const held = this.#held.get(reference[REFERENCE_KEY]);
    if (held) return held;
    const message = 'This reference has expired. Retrieve the token again.';
    throw new FrameError({ code: 'SESSION_NOT_FOUND', message });
  }

  /** The oldest come first, so this stops at the first that is still good. */
  #forgetOld(): void {
    for (const [id, { until }] of this.#held) {
      if (until > Date.now()) return;
      this.#held.delete(id);
    }
  }
}

export function isReference(node: unknown): node is Record<typeof REFERENCE_KEY, unknown> {
  return typeof node === 'object' && node !== null && REFERENCE_KEY in node;
}
