import { randomId } from '@cloister/protocol';
import { readBinInfo, type BinInfo } from '@cloister/rules';
import { FrameError, misconfigured } from '../frame-error.js';
import type { CallVault } from './vault-port.js';

export async function lookUpBin(
  callVault: CallVault,
  bin: string,
  timeoutMs: number,
): Promise<BinInfo | null> {
  // The digits go in a URL and the answer goes to the page, so a seventh would leak twice.
  if (!/^\d{6}$/.test(bin)) throw misconfigured('A look-up takes exactly six digits.');
  const route = { method: 'GET', path: `/enrichments/card-details?bin=${bin}` } as const;
  try {
    return readBinInfo(await callVault({ ...route, idempotencyKey: randomId(), timeoutMs }));
  } catch (error) {
    if (error instanceof FrameError && error.failure.status === 404) return null;
    throw error;
  }
}
