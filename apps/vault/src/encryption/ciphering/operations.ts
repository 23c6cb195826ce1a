import type { Operation } from '../customer-keys/operation.js';
import { CALLS, pathsOf } from './calls.js';
import type { EncryptionContext } from './encryption.js';
import { createKeyUsage } from './key-usage.js';
import { authorizeAnyKeyUse } from './key-use.js';

/** The calls as an approved request runs them. A batch is too long for a transaction. */
export function createCryptoOperations({ keys, audit, threads }: EncryptionContext): Operation[] {
  return CALLS.flatMap((call) =>
    pathsOf(call).map((path): Operation => ({
      method: 'POST',
      path,
      body: call.body,
      isSecret: true,
      async run(tx, caller, { kid }, body, guard) {
        authorizeAnyKeyUse(caller, call.use);
        const usage = createKeyUsage({ keys, guard, threads }, tx, caller);
        const reply = await call.run(usage, kid, body);
        await audit.record(tx, caller, ...usage.entries());
        return reply;
      },
    })),
  );
}
