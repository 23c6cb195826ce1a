import {
  MINUTE,
  repeat,
  VaultError,
  type Server,
  type VaultErrorCode,
} from '../../platform/index.js';
import type { Refusals } from './refusals.js';

const REFUSALS: Partial<Record<VaultErrorCode, number>> = { unauthenticated: 401, forbidden: 403 };

/** Logs each refusal of the routes that are added to `server` from now on, before it is sent. */
export function auditRefusals(server: Server, refusals: Refusals): void {
  const report = (err: unknown) => server.log.error({ err }, 'Auditing a refusal failed');

  server.addHook('onError', async (request, _reply, error) => {
    const status = error instanceof VaultError && REFUSALS[error.code];
    if (!status) return;
    // The pattern, as the URL could hold a value. So could the error's message, as an origin.
    const message = `${status} ${request.method} ${request.routeOptions.url ?? '(no such route)'}`;
    await refusals.log(request.caller, request.id, message).catch(report);
  });

  let stopSummarizing: (() => Promise<void>) | undefined;
  server.addHook('onReady', (done) => {
    stopSummarizing = repeat(() => refusals.summarize(), MINUTE, report);
    done();
  });
  server.addHook('onClose', async () => {
    await stopSummarizing?.();
    await refusals.summarize().catch(report);
  });
}
