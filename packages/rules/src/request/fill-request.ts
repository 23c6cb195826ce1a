import type { FieldError, FieldValues, InputValue } from '../field/field-state.js';
import type { InputKind } from '../input/input-rules.js';
import { expiryValue } from './expiry-value.js';
import { isRecord } from './json.js';
import type { Operation, Reference } from './reference.js';
import { RequestRefusal } from './refusal.js';
import { findSlotProblem, type Slot } from './slots.js';
import { isTokenRequest } from './token-request.js';

type Path = readonly (string | number)[];

/** A request as the page sent it, and the values that its references point to. */
export interface UnfilledRequest {
  operation: Operation;
  body: unknown;
  /** Recognises the references in `body`. */
  referenceIn: (node: unknown) => Reference | undefined;
  fields: readonly FieldValues[];
  /** Hears where each value is put. */
  onFill?: (path: Path, input: InputKind) => void;
}

const nameOf = (path: Path): string => path.join('.') || 'body';

function misplaced(path: Path, problem: string): RequestRefusal {
  return new RequestRefusal({
    code: 'INVALID_CONFIGURATION',
    message: `${nameOf(path)}: ${problem}`,
  });
}

function mapChildren(
  node: unknown,
  map: (child: unknown, key: string | number) => unknown,
): unknown {
  if (Array.isArray(node)) return node.map(map);
  if (!isRecord(node)) return node;
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, map(child, key)]));
}

/** The data of a card token, from the three inputs of a `card` field. */
function cardDataOf(field: number): Record<string, Reference> {
  return {
    number: { field, input: 'cardNumber' },
    expiration_month: { field, input: 'expiry' },
    expiration_year: { field, input: 'expiry' },
    cvc: { field, input: 'cvv' },
  };
}

/** An account number also fails by the field that confirms it. */
function errorOf({ error, pairId }: InputValue, fields: readonly FieldValues[]): FieldError | null {
  const pair = fields.filter((it) => pairId !== undefined && it.accountNumber?.pairId === pairId);
  return error ?? pair.map((it) => it.accountNumber?.error).find(Boolean) ?? null;
}

/** Swaps each reference for its value. Throws a `RequestRefusal` if one is misplaced or not valid. */
export function fillRequest(request: UnfilledRequest): unknown {
  const { operation, body, referenceIn, fields, onFill } = request;
  const errors = new Map<string, string[]>();
  const isUpdate = operation === 'updateToken';

  function read(reference: Reference, path: Path): unknown {
    if (!reference.input) {
      const parts = Object.entries(cardDataOf(reference.field));
      return Object.fromEntries(parts.map(([key, part]) => [key, read(part, [...path, key])]));
    }
    const entry = fields[reference.field]?.[reference.input];
    if (!entry) throw misplaced(path, `its element has no ${reference.input} value.`);
    const error = errorOf(entry, fields);
    if (error) errors.set(nameOf(path), [error.message]);
    // A code that is optional and empty is left out, as the vault takes no empty one.
    if (reference.input === 'cvv' && entry.value === '') return undefined;
    onFill?.(path, reference.input);
    return reference.input === 'expiry'
      ? expiryValue(entry.value, reference, path.at(-1))
      : entry.value;
  }

  function fill(node: unknown, path: Path, slot: Slot | undefined): unknown {
    const reference = referenceIn(node);
    if (!reference) {
      return mapChildren(node, (child, key) =>
        fill(child, [...path, key], slot && { ...slot, keys: [...slot.keys, key] }),
      );
    }
    const problem = findSlotProblem(slot, reference);
    if (problem) throw misplaced(path, problem);
    return read(reference, path);
  }

  function fillToken(node: unknown, path: Path): unknown {
    if (!isRecord(node) || referenceIn(node)) {
      throw misplaced(path, `expected an object with ${isUpdate ? '' : '"type" and '}"data".`);
    }
    // The vault lets a page update nothing but a card.
    const tokenType = isUpdate ? 'card' : node.type;
    return mapChildren(node, (child, key) =>
      fill(child, [...path, key], key === 'data' ? { tokenType, keys: [] } : undefined),
    );
  }

  /** Outside a token request, each value of a `tokenize` body becomes a generic token. */
  function fillTree(node: unknown, path: Path): unknown {
    if (referenceIn(node)) return fill(node, path, { tokenType: 'token', keys: [] });
    if (isTokenRequest(node)) return fillToken(node, path);
    return mapChildren(node, (child, key) => fillTree(child, [...path, key]));
  }

  /** No reply of the vault describes a proxy's body, so an element may stand anywhere in it. */
  function fillFreely(node: unknown, path: Path): unknown {
    const reference = referenceIn(node);
    if (reference) return read(reference, path);
    return mapChildren(node, (child, key) => fillFreely(child, [...path, key]));
  }

  const filled =
    operation === 'proxy'
      ? fillFreely(body, ['body'])
      : (operation === 'tokenize' ? fillTree : fillToken)(body, []);
  if (errors.size === 0) return filled;
  throw new RequestRefusal({
    code: 'VALIDATION_ERROR',
    message: `Nothing was sent, as these fields are not valid: ${[...errors.keys()].join(', ')}.`,
    validationErrors: Object.fromEntries(errors),
  });
}
