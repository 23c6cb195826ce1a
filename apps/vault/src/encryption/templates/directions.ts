import { z } from 'zod';
import type { Use } from '../ciphering/key-use.js';
import { name } from './schemas.js';

type Field = 'data' | 'token';

/** One value or token, with the names of its template. */
export interface Item extends Partial<Record<Field, string | null>> {
  tokengroup: string;
  tokentemplate: string;
}

export interface Direction {
  name: 'tokenize' | 'detokenize';
  path: string;
  use: Use;
  item: z.ZodType<Item>;
  input: Field;
  output: Field;
}

const names = { tokengroup: name, tokentemplate: name };
// A JSON number would have lost its leading zeros, and a long one its last digits.
const text = z.string('Must be a string.').nullable();

export const DIRECTIONS: readonly Direction[] = [
  {
    name: 'tokenize',
    path: '/vts/rest/v2.0/tokenize',
    use: 'encrypt',
    item: z.strictObject({ ...names, data: text }),
    input: 'data',
    output: 'token',
  },
  {
    name: 'detokenize',
    path: '/vts/rest/v2.0/detokenize',
    use: 'decrypt',
    item: z.strictObject({ ...names, token: text }),
    input: 'token',
    output: 'data',
  },
];
