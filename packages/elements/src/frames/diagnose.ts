import type { ErrorCode } from '@cloister/protocol';
import { CloisterError, failure } from '../error.js';
import type { Vault } from './vault-address.js';

const PATIENCE_MS = 1500;

/** A browser does not say why a cross-origin frame failed, so this asks the vault. */
export async function diagnose(
  { origin, publicKey }: Vault,
  unreachableCode: ErrorCode,
): Promise<CloisterError> {
  try {
    const response = await fetch(`${origin}/v1/frames/status?key=${publicKey}`, {
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (response.ok) {
      return failure(
        'IFRAME_LOAD_ERROR',
        `The browser blocked a frame from ${origin}. Allow it in this page's CSP frame-src, and list every page above this one in allowed_origins.`,
      );
    }
    const { detail } = (await response.json()) as { detail?: string };
    if (detail)
      return new CloisterError({
        code: 'INITIALIZATION_ERROR',
        message: detail,
        status: response.status,
      });
  } catch {
    // Whatever answered, if anything did, was not the vault.
  }
  return failure(
    unreachableCode,
    `The vault at ${origin} could not be reached. Check that it is running, and that this page's CSP allows it.`,
  );
}
