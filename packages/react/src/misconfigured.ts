import { CloisterError } from '@cloister/elements';

export function misconfigured(message: string): CloisterError {
  return new CloisterError({ code: 'INVALID_CONFIGURATION', message });
}
