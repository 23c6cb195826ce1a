import { isPlainObject } from '@cloister/protocol';
import { misconfigured, toCloisterError, type CloisterError } from '../../error.js';
import type { CloisterInstance } from '../../types/instance.js';
import type { Token, TokenIntent } from '../../types/tokens.js';
import { dataOf, type Part } from '../token-data.js';
import type { TokenOptions } from '../types/options.js';
import type { Member } from './member.js';

/** What a token tag says of the token to make. */
export interface Order extends TokenOptions {
  name: string;
  type: string;
}

/** Finds at once what would otherwise show only when the first user submits. */
export function checkOrder({ name, type, intent, metadata, request }: Order): void {
  if (!name) throw misconfigured('Attribute "name" must name the token\'s id in the form.');
  if (!type) throw misconfigured('Attribute "type" must be a type of token, such as "card".');
  for (const [attribute, value] of Object.entries({ metadata, request })) {
    if (value === undefined) continue;
    if (!isPlainObject(value)) throw misconfigured(`Attribute "${attribute}" must be an object.`);
    if (intent)
      throw misconfigured(`A token intent takes no "${attribute}". Remove one of the two.`);
  }
}

const partsOf = (fields: Member[]): Part[] =>
  fields.flatMap(({ element, place, isLeftOut }) =>
    element && place !== null ? { element, key: place, isLeftOut } : [],
  );

/** Why these fields cannot be laid out as a token's data. Having none is no fault yet. */
export function findLayoutError(type: string, fields: Member[]): CloisterError | undefined {
  const parts = partsOf(fields);
  try {
    if (parts.length > 0) dataOf(type, parts);
    return undefined;
  } catch (error) {
    return toCloisterError(error);
  }
}

export function createToken(
  instance: CloisterInstance,
  { type, intent, metadata, request }: Order,
  fields: Member[],
): Promise<Token | TokenIntent> {
  const data = dataOf(type, partsOf(fields));
  const body = { ...request, ...(metadata && { metadata }), type, data };
  return (intent ? instance.tokenIntents : instance.tokens).create(body);
}
