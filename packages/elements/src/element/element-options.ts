import {
  checkOptions,
  FIELD_TYPES,
  findUnknownStyles,
  isPlainObject,
  type FrameOptions,
} from '@cloister/protocol';
import type { FieldType } from '@cloister/rules';
import { misconfigured } from '../error.js';
import { plainCopy } from '../plain-copy.js';
import { warnOfUnknown } from '../warn.js';

const TYPE_ALIASES = new Map<unknown, FieldType>([
  ['cardExpirationDate', 'expiry'],
  ['cardVerificationCode', 'cvv'],
]);

export function readType(given: unknown): FieldType {
  const type = FIELD_TYPES.find((known) => known === given) ?? TYPE_ALIASES.get(given);
  if (!type)
    throw misconfigured(
      `"${String(given)}" is not a type of element. Use one of: ${FIELD_TYPES.join(', ')}.`,
    );
  return type;
}

/** Checks the options of a new element, or changes to the `current` ones. */
export function readOptions(
  type: FieldType,
  given: unknown = {},
  current?: FrameOptions,
): FrameOptions {
  if (!isPlainObject(given))
    throw misconfigured(`The options of a ${type} element must be an object.`);
  const entries = Object.entries(plainCopy(given)).map(
    ([name, value]) => [name === 'aria-label' ? 'ariaLabel' : name, value ?? undefined] as const,
  );
  const checked = checkOptions(type, Object.fromEntries(entries), current);
  if ('problem' in checked) throw misconfigured(checked.problem);
  warnOfUnknown(
    [...checked.unknown, ...findUnknownStyles(checked.options.style)],
    `a ${type} element`,
  );
  return checked.options;
}
