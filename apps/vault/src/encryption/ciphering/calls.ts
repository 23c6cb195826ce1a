import type { z } from 'zod';
import { invalidInput, lowerUuid } from '../../platform/index.js';
import type { KeyReference } from '../customer-keys/usable-keys.js';
import type { KeyUsage } from './key-usage.js';
import type { Use } from './key-use.js';
import { decryptedSchema, encryptedSchema } from './replies.js';
import { decryptSchema, encryptSchema, keyBatchItemSchema } from './schemas.js';

/** A request to encrypt or decrypt one value, whichever route or batch brings it. */
export interface Call<Body = unknown, Reply extends object = object> {
  use: Use;
  body: z.ZodType<Body>;
  reply: z.ZodType<Reply>;
  /** An item of the call's own batch route. */
  item: z.ZodType<{ kid: string; request: Body }>;
  /** `kid` is the key that a path or a batch's item names. */
  run(usage: KeyUsage, kid: string | undefined, body: Body): Promise<Reply>;
}

const NAME_IN_DOUBT =
  'This name has had other keys. If one of them made the token, this is not its value. Decrypt by the kid that came with the token.';

const toBase64 = (text: string): string => Buffer.from(text).toString('base64');

function keyOf(kid: string | undefined, key: KeyReference | null | undefined): KeyReference {
  const refusal = (message: string) => invalidInput([{ path: ['key'], message }]);
  if (kid === undefined) {
    if (!key) throw refusal('Is required: an object with a kid or a name.');
    return key;
  }
  if (key && !('kid' in key && key.kid === lowerUuid(kid)))
    throw refusal('Must be left out, or be the same kid.');
  return { kid };
}

const encrypting: Call<z.output<typeof encryptSchema>, z.output<typeof encryptedSchema>> = {
  use: 'encrypt',
  body: encryptSchema,
  reply: encryptedSchema,
  item: keyBatchItemSchema(encryptSchema),
  async run(usage, kid, { key, plain }) {
    const result = await usage.run({ key: keyOf(kid, key), use: 'encrypt', text: plain });
    return { kid: result.kid, cipher: toBase64(result.text) };
  },
};

const decrypting: Call<z.output<typeof decryptSchema>, z.output<typeof decryptedSchema>> = {
  use: 'decrypt',
  body: decryptSchema,
  reply: decryptedSchema,
  item: keyBatchItemSchema(decryptSchema),
  async run(usage, kid, { key, cipher, masked }) {
    const job = { key: keyOf(kid, key), text: cipher, isMasked: masked === true };
    const result = await usage.run({ ...job, use: 'decrypt' });
    const warnings = result.isInDoubt ? [NAME_IN_DOUBT] : undefined;
    return { kid: result.kid, plain: toBase64(result.text), warnings };
  },
};

export const CALLS: readonly Call[] = [encrypting, decrypting];

/** The patterns of a call's routes: with the key in the body, and in the path. */
export const pathsOf = ({ use }: Call): string[] => [
  `/crypto/v1/${use}`,
  `/crypto/v1/keys/:kid/${use}`,
];

/** The call that a concrete path stands for, and the key that it names. */
export function findCall(path: string): { call: Call; kid: string | undefined } | undefined {
  const [, kid, use] =
    /^\/crypto\/v1\/(?:keys\/(?!batch\/)([\w-]{1,100})\/)?(\w+)\/?$/.exec(path) ?? [];
  const call = CALLS.find((it) => it.use === use);
  return call && { call, kid };
}
