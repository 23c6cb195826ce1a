import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** 32 MiB a guess. The hash is also sealed, so a stolen database alone allows no guess at all. */
const COST = { N: 2 ** 15, r: 8, p: 1 };
const MAX_MEMORY = 64 * 2 ** 20;

export interface PasswordHash {
  cost: typeof COST;
  salt: string;
  hash: string;
}

/** Runs in the thread pool. Keyboards differ in how they compose an accent, hence the NFKC. */
function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: MAX_MEMORY }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<PasswordHash> {
  const salt = randomBytes(16).toString('base64');
  return { cost: COST, salt, hash: (await derive(password, salt, COST)).toString('base64') };
}

export async function isPassword(password: string, stored: PasswordHash): Promise<boolean> {
  const derived = await derive(password, stored.salt, stored.cost);
  return timingSafeEqual(derived, Buffer.from(stored.hash, 'base64'));
}
