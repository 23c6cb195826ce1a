import { z } from 'zod';
import { FormatError, readAt, type Path } from './errors.js';
import { codesOf } from './format/alphabet.js';
import type { Ranges } from './format/format.js';
import { readFormat } from './format/read-format.js';
import { partsOf, selectsAny, type Node } from './format/tree.js';
import { requireUnambiguous } from './parsing/ambiguity.js';
import { buildAutomaton, type State } from './parsing/automaton.js';
import type { Tidy } from './presets/preset.js';
import { PRESET_NAMES, PRESETS } from './presets/presets.js';
import { tidyPaste } from './presets/tidy.js';
import type { Separators } from './separators.js';
import { finish, type Steps } from './steps.js';

/** A format that is ready to use. Compiling takes a while, so keep it. */
export interface Scheme {
  readonly root: Node;
  readonly start: State;
  readonly tidy: Tidy;
  readonly separators: Separators;
  readonly hasMask: boolean;
  readonly allowsSmallDomain: boolean;
}

interface Description {
  format: unknown;
  path: Path;
  separators?: Separators;
  tidy?: Tidy;
}

const asItIs: Tidy = (text) => text;

const WHITE_SPACE = codesOf(' \t\r\n\u00a0\u202f\u3000\ufeff');

const common = {
  description: z.string().max(200).optional(),
  allow_small_domain: z.boolean().optional(),
};
const indices = z.array(z.int()).optional();

const formatSchema = z.strictObject({ format: z.unknown(), ...common });
const presetSchema = z.strictObject({
  preset: z.enum(PRESET_NAMES),
  options: z.unknown().optional(),
  ...common,
});
const radixSchema = z.strictObject({
  radix: z.int().min(2).max(36),
  min_length: z.int(),
  max_length: z.int(),
  preserve: indices,
  mask: indices,
  luhn_check: z.boolean().optional(),
  name: z.string().max(200).optional(),
  ...common,
});

/** The ways to describe a scheme, by the key that tells them apart. */
const READERS: Record<string, (given: unknown) => Description> = {
  format: (given) => ({ format: readAt([], formatSchema, given).format, path: ['format'] }),

  preset(given) {
    const { preset, options = {} } = readAt([], presetSchema, given);
    const { formatFor, separators = '', suffix, tidy = asItIs } = PRESETS[preset];
    const anywhere = codesOf(separators);
    return {
      format: formatFor(options),
      path: ['options'],
      separators: { anywhere, around: WHITE_SPACE, suffix },
      tidy: (text, direction) => tidy(tidyPaste(text), direction),
    };
  },

  radix(given) {
    const { radix, min_length, max_length, preserve, mask, luhn_check } = readAt(
      [],
      radixSchema,
      given,
    );
    const highest = (radix - 1).toString(radix).toUpperCase();
    const char_set: Ranges =
      radix > 10
        ? [
            ['0', '9'],
            ['A', highest],
          ]
        : [['0', highest]];
    const format = {
      char_set,
      min_length,
      max_length,
      preserve,
      mask,
      constraints: { luhn_check },
    };
    return { format, path: [] };
  },
};

/** Compiles the `fpe` of a key, as it came from outside. Throws a `FormatError` if it is unfit. */
export function* compiling(given: unknown): Steps<Scheme> {
  const fields: Record<string, unknown> = typeof given === 'object' ? { ...given } : {};
  const read = Object.entries(READERS).find(([key]) => key in fields)?.[1];
  if (!read) throw new FormatError([], 'Must be an object with a format, a preset or a radix.');
  const { format, path, separators = { anywhere: [], around: [] }, tidy = asItIs } = read(given);

  const root = yield* readFormat(format, path);
  const parts = partsOf(root);
  if (parts.every(({ preserve }) => preserve === 'all'))
    throw new FormatError(path, 'Leaves nothing to encrypt.');
  const start = yield* buildAutomaton(root, path);
  yield* requireUnambiguous(start, path);
  return {
    root,
    start,
    tidy,
    separators,
    hasMask: parts.some(({ mask }) => selectsAny(mask)),
    allowsSmallDomain: fields.allow_small_domain === true,
  };
}

/** `compiling`, with no pause. */
export const compileScheme = (given: unknown): Scheme => finish(compiling(given));
