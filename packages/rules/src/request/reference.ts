import type { InputKind } from '../input/input-rules.js';
import { isRecord } from './json.js';

/** Stands in a request for a value that only a field knows. */
export interface Reference {
  /** Which of the request's fields. */
  field: number;
  /** Which of its inputs. A whole `card` has none. */
  input?: InputKind;
  /** For an expiry: the part to take. */
  part?: 'month' | 'year';
  /** For an expiry: a pattern such as `MM/yy`. */
  format?: string;
}

/** The calls that may carry references. */
export type Operation = 'createToken' | 'updateToken' | 'createTokenIntent' | 'tokenize' | 'proxy';

export const INPUT_KINDS = [
  'cardNumber',
  'expiry',
  'cvv',
  'text',
  'cardholderName',
  'iban',
  'routingNumber',
  'accountNumber',
  'ssn',
  'date',
  'pin',
] as const satisfies InputKind[];
const PARTS = ['month', 'year'] as const;

/** Recognises `{ [ticket]: reference }`. A ticket is random, so plain data never looks like that. */
export function referencesMarkedBy(ticket: string): (node: unknown) => Reference | undefined {
  return (node) => {
    const marked = isRecord(node) && Object.hasOwn(node, ticket) ? node[ticket] : undefined;
    if (!isRecord(marked)) return undefined;
    return {
      field: Number(marked.field),
      input: INPUT_KINDS.find((kind) => kind === marked.input),
      part: PARTS.find((part) => part === marked.part),
      format: typeof marked.format === 'string' ? marked.format : undefined,
    };
  };
}
