import { PROTOCOL_VERSION, type Failure } from '@cloister/protocol';

/** A failure that was written for the page to see. No other error leaves a frame. */
export class FrameError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function misconfigured(message: string): FrameError {
  return new FrameError({ code: 'INVALID_CONFIGURATION', message });
}

export function checkVersion(version: unknown): void {
  if (typeof version === 'number' && version <= PROTOCOL_VERSION) return;
  throw new FrameError({
    code: 'INITIALIZATION_ERROR',
    message: 'This SDK is newer than the vault. Upgrade the vault, or load the SDK from it.',
  });
}
