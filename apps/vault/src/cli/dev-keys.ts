import { hkdfSync, type KeyObject } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import {
  API_KEY_BYTES,
  applicationRequestSchema,
  formatApiKey,
  permissionsFor,
  type Applications,
} from '../access/index.js';
import { codeOf, generateMasterKey, parseMasterKey, SetupError } from '../platform/index.js';
import { databaseFile, prepareDataFolder, writePrivateFile } from './data-folder.js';

const LOOPBACK_ORIGINS = ['localhost', '127.0.0.1'].flatMap((host) => [
  `http://${host}:*`,
  `https://${host}:*`,
]);

export interface DevKeys {
  publicKey: string;
  privateKey: string;
  managementKey: string;
  /** For the demo's backend, which runs checkouts, uses the proxy and reads tokens masked. */
  backendKey: string;
  /** For the demo's reveal page. It reaches only the cards that it stored itself. */
  issuerKey: string;
}

/** The master key that `cloister dev` keeps beside its data, made on the first run. */
export async function devMasterKey(folder: string): Promise<KeyObject> {
  const file = join(folder, 'master.key');
  await prepareDataFolder(folder);
  if (!existsSync(file)) {
    if (existsSync(databaseFile(folder))) {
      throw new SetupError(
        `${folder} holds a database but no master.key, so "cloister dev" cannot open it. Set CLOISTER_DATA_DIR to another folder.`,
      );
    }
    await writePrivateFile(file, `${generateMasterKey()}\n`);
  }
  const text = await readFile(file, 'utf8').catch((error: unknown) => {
    throw new SetupError(`Cannot read ${file} (${String(codeOf(error))}).`);
  });
  return parseMasterKey(text, file);
}

/** Sets up the applications of `cloister dev`. Their keys are derived, so they survive restarts. */
export async function ensureDevKeys(
  applications: Applications,
  masterKey: KeyObject,
): Promise<DevKeys> {
  async function ensure(request: z.input<typeof applicationRequestSchema>): Promise<string> {
    const secret = hkdfSync('sha256', masterKey, '', `dev key/${request.name}`, API_KEY_BYTES);
    const key = formatApiKey(request.type, Buffer.from(secret));
    await applications.ensure(key, applicationRequestSchema.parse(request));
    return key;
  }

  return {
    publicKey: await ensure({
      name: 'Development (public)',
      type: 'public',
      permissions: permissionsFor('public'),
      allowed_origins: LOOPBACK_ORIGINS,
    }),
    privateKey: await ensure({
      name: 'Development (private)',
      type: 'private',
      mask: { reveal: true },
      allowed_origins: LOOPBACK_ORIGINS,
      rules: [
        {
          priority: 1,
          container: '/',
          transform: 'reveal',
          permissions: permissionsFor('private'),
        },
      ],
    }),
    managementKey: await ensure({
      name: 'Development (management)',
      type: 'management',
      permissions: permissionsFor('management'),
    }),
    backendKey: await ensure({
      name: 'Demo shop',
      type: 'private',
      permissions: [
        'token:read',
        'token:use',
        'token-intent:read',
        'checkout-session:create',
        'checkout-session:read',
        'checkout-session:update',
        'payment:create',
        'payment:read',
      ],
      allowed_origins: LOOPBACK_ORIGINS,
    }),
    issuerKey: await ensure({
      name: 'Demo card issuer',
      type: 'private',
      rules: [
        {
          priority: 1,
          container: '/issued/',
          transform: 'reveal',
          permissions: ['token:create', 'token:read'],
        },
      ],
    }),
  };
}
