import { z } from 'zod';
import { VaultError } from '../errors/vault-error.js';
import type { Server } from '../http/server.js';

interface Checks {
  isStopping: () => boolean;
  database: () => Promise<void>;
  keys: () => void;
}

const OK = { status: 'ok' } as const;
const response = { 200: z.object({ status: z.literal('ok') }).meta({ id: 'Health' }) };
const PROBE = { logLevel: 'warn', schema: { response } } as const;

export function healthRoutes(server: Server, checks: Checks): void {
  // Asks nothing of the database, as restarting the vault would not bring that back.
  server.get('/health', PROBE, () => OK);

  server.get('/ready', PROBE, async () => {
    if (checks.isStopping()) throw new VaultError('unavailable', 'The vault is shutting down.');
    await checks.database();
    checks.keys();
    return OK;
  });
}
