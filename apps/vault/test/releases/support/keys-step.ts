import type { Script } from './script.js';

/** A group, an imported key that was rotated, its scheduled successor, and a destroyed key. */
export async function keys({ manager }: Script): Promise<void> {
  const group = { name: 'Clés', description: 'Stored keys', key_name: 'Numéros' };
  const { group_id } = await manager.write('POST /sys/v1/groups', group);
  manager.reads(`GET /sys/v1/groups/${group_id}`, group);

  const value = Buffer.alloc(24, 7).toString('base64');
  const name = group.key_name;
  const settings = { group_id, key_ops: ['ENCRYPT', 'DECRYPT', 'EXPORT'], fpe: { preset: 'ssn' } };
  const { kid } = await manager.write('PUT /crypto/v1/keys', { name, value, ...settings });
  const next = await manager.write('POST /crypto/v1/keys/rekey', {
    name,
    deactivate_rotated_key: true,
    rotation_policy: { interval_months: 120 },
    decrypt_by_name: false,
  });
  manager.reads('POST /crypto/v1/keys/export', { value, state: 'Deactivated' }, { kid });
  manager.reads(`GET /crypto/v1/keys/${next.kid}`, {
    name,
    links: { replaced: kid },
    decrypt_by_name: false,
    ...settings,
  });

  const spent = await manager.write('POST /crypto/v1/keys', { name: 'Spent' });
  await manager.write(`POST /crypto/v1/keys/${spent.kid}/destroy`);
  manager.reads(`GET /crypto/v1/keys/${spent.kid}`, { state: 'Destroyed' });
}
