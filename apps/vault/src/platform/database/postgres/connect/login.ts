import type { EventEmitter } from 'node:events';
import type { Host } from '../url/hosts.js';
import type { Target } from '../url/target.js';
import { findPassword } from './password-file.js';
import { Refusal } from './refusal.js';

const BOUND_SCRAM = 'SCRAM-SHA-256-PLUS';

/** A list names either the methods to allow or, each after a "!", those to refuse. */
const isAllowed = (method: string, list: string[]) =>
  list[0]?.startsWith('!') ? !list.includes(`!${method}`) : list.includes(method);

/** One sign-in, held to `channel_binding` and `require_auth`, which the driver does not enforce. */
export interface Login {
  watch(connection: EventEmitter): void;
  /** Refuses before the password leaves, if the server asks for it in a way that is not allowed. */
  password: () => Promise<string>;
  /** Refuses a server that let the vault in without the proof that was required of it. */
  confirm(): void;
}

export function createLogin(target: Target, host: Host, isEncrypted: boolean): Login {
  const { channel_binding: binding, require_auth: allowed, password } = target.parameters;
  let method = 'none';
  let isBound = false;
  let isScramDone = false;

  function check(used: string): void {
    if (binding === 'require' && !(isBound && used === 'scram-sha-256')) {
      throw new Refusal('channel binding is required, and the server does not use SCRAM over TLS');
    }
    if (allowed !== undefined && !isAllowed(used, allowed.split(','))) {
      throw new Refusal('the server signs users in by a method that require_auth does not allow');
    }
  }

  return {
    watch(connection) {
      connection
        .on('authenticationCleartextPassword', () => (method = 'password'))
        .on('authenticationMD5Password', () => (method = 'md5'))
        .on('authenticationSASLFinal', () => (isScramDone = true))
        .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
          method = 'scram-sha-256';
          isBound = isEncrypted && mechanisms.includes(BOUND_SCRAM);
        });
    },
    async password() {
      check(method);
      const found = password ?? (await findPassword(target, host));
      if (found) return found;
      throw new Refusal('the server asks for a password, and none is set');
    },
    confirm: () => check(method === 'scram-sha-256' && !isScramDone ? 'none' : method),
  };
}
