import {
  BOOLEAN,
  findValueProblem,
  isPlainObject,
  MESSAGES,
  oneOf,
  POSITIVE_INTEGER,
  STRING,
  THEME,
  THEME_MODE,
  type Check,
} from '@cloister/protocol';
import { misconfigured } from './error.js';
import { plainCopy } from './plain-copy.js';
import type { CloisterOptions } from './types/instance.js';
import { warnOfUnknown } from './warn.js';

const CHECKS: Record<keyof CloisterOptions, Check> = {
  url: STRING,
  timeoutMs: POSITIVE_INTEGER,
  theme: THEME,
  darkTheme: THEME,
  themeMode: THEME_MODE,
  language: STRING,
  direction: oneOf('ltr', 'rtl'),
  messages: MESSAGES,
  sessionAuthorizationUrl: STRING,
  debug: BOOLEAN,
  allowClipboard: BOOLEAN,
};

export function readInstanceOptions(given: unknown = {}): CloisterOptions {
  if (!isPlainObject(given)) throw misconfigured('The options must be an object, such as { url }.');
  for (const [name, check] of Object.entries(CHECKS)) {
    const problem = findValueProblem(name, given[name], check);
    if (problem) throw misconfigured(problem);
  }
  warnOfUnknown(
    Object.keys(given).filter((name) => !Object.hasOwn(CHECKS, name)),
    'the instance',
  );
  return plainCopy(given);
}
