import { expect } from 'vitest';
import { openVault } from '../../../../test/support/harness.js';
import { OPERATOR } from '../../../access/callers/operator.js';
import { permissionsFor } from '../../../access/permissions/permissions.js';
import { KEYS } from '../operations.js';

export const DAY = 86_400_000;
export const VALUE = Buffer.from('sixteen byte key').toString('base64');

/** Expects a refusal whose detail holds `words`. */
export function expectRefusal(reply, status: number, words: string) {
  expect([reply.statusCode, reply.body && reply.json().detail]).toEqual([
    status,
    expect.stringContaining(words),
  ]);
}

/** A vault at the start of 2028, with a management client and short ways to handle keys. */
export async function openKeyVault() {
  const vault = await openVault();
  const permissions = permissionsFor('management');
  const manager = await vault.createApp({ type: 'management', permissions });

  async function create(request: object = {}) {
    const send = 'value' in request ? manager.put : manager.post;
    const reply = await send(KEYS, { name: 'k', ...request });
    expect(reply.statusCode, reply.body).toBe(201);
    const { kid } = reply.json();
    return {
      kid,
      info: reply.json(),
      read: async () => (await manager.get(`${KEYS}/${kid}`)).json(),
      patch: (changes: object) => manager.patch(`${KEYS}/${kid}`, changes),
      post: (verb: string, body?: object) => manager.post(`${KEYS}/${kid}/${verb}`, body),
      /** Which of its uses the key allows now. */
      async uses() {
        const { usableKeys } = vault.cryptoKeys;
        const tried = ['encrypt', 'decrypt'].map((use) =>
          usableKeys.open(vault.database.reader, { kid }, use).then(
            () => use,
            (error) => (error.code === 'invalid' ? [] : Promise.reject(error)),
          ),
        );
        return (await Promise.all(tried)).flat();
      },
    };
  }

  /** Runs an operation as the operator, under `guard`. */
  function run(name: string, params: object, body: unknown, guard) {
    const operation = vault.cryptoKeys.operations[name];
    return vault.database.write((tx) =>
      operation.run(tx, OPERATOR, params, operation.body.parse(body), guard),
    );
  }

  /** The logged changes of an entity, oldest first. */
  async function history(id: string) {
    const entries = vault.database.reader.selectFrom('audit_log').where('entity_id', '=', id);
    const changes = await entries
      .where('operation', '!=', 'read')
      .selectAll()
      .orderBy('id')
      .execute();
    return changes.map(({ actor_type, operation }) => `${actor_type} ${operation}`);
  }

  return { ...vault, manager, create, run, history };
}
