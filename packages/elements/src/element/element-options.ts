import {
  checkOptions,
  ELEMENT_KINDS,
  findUnknownStyles,
  isPlainObject,
  PAGE_OPTIONS,
  type ElementKind,
  type FrameOptions,
} from '@cloister/protocol';
import { misconfigured } from '../error.js';
import { plainCopy } from '../plain-copy.js';
import { warnOfUnknown } from '../warn.js';

const TYPE_ALIASES = new Map<unknown, ElementKind>([
  ['cardExpirationDate', 'expiry'],
  ['cardVerificationCode', 'cvv'],
]);

export function readType(given: unknown): ElementKind {
  const type = ELEMENT_KINDS.find((known) => known === given) ?? TYPE_ALIASES.get(given);
  if (!type)
    throw misconfigured(
      `"${String(given)}" is not a type of element. Use one of: ${ELEMENT_KINDS.join(', ')}.`,
    );
  return type;
}

/** Checks the options of a new element, or changes to the `current` ones. */
export function readOptions(
  type: ElementKind,
  given: unknown = {},
  current?: FrameOptions,
): FrameOptions {
  if (!isPlainObject(given))
    throw misconfigured(`The options of a ${type} element must be an object.`);
  const entries = Object.entries(plainCopy(given)).map(
    ([name, value]) => [name === 'aria-label' ? 'ariaLabel' : name, value ?? undefined] as const,
  );
  const checked = checkOptions(PAGE_OPTIONS, type, Object.fromEntries(entries), current);
  if ('problem' in checked) throw misconfigured(checked.problem);
  const unknownStyles = findUnknownStyles(checked.options.style).filter(
    (path) => type !== 'copyButton' || !/\.(border|cursor)/.test(path),
  );
  warnOfUnknown([...checked.unknown, ...unknownStyles], `a ${type} element`);
  return checked.options;
}
