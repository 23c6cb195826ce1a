import {
  CARD,
  DETOKENIZE,
  TOKENIZE,
} from '../../../src/encryption/templates/test-support/setup.js';
import type { Script } from './script.js';

/** A template, and an application that reads its token through a mask. */
export async function templates({ manager, backend, as }: Script): Promise<void> {
  const name = 'Templates';
  const { group_id } = await manager.write('POST /sys/v1/groups', { name, key_name: name });
  await manager.write('POST /crypto/v1/keys', { name, obj_type: 'AES', key_size: 256, group_id });
  const settings = {
    name: 'Carte de crédit',
    format: 'Random-Luhn',
    prefix: 'T',
    keep_left: 2,
    refuse_clear_letters: true,
  };
  const { id } = await manager.write('POST /templates', { ...settings, group: name });
  manager.reads(`GET /templates/${id}`, settings);

  const names = { tokengroup: name, tokentemplate: settings.name };
  const { token } = await backend.write(`POST ${TOKENIZE}`, { ...names, data: CARD });
  backend.reads(`POST ${TOKENIZE}`, { token, status: 'Succeed' }, { ...names, data: CARD });
  const { key } = await manager.write('POST /applications', {
    name: 'Support',
    type: 'private',
    permissions: ['key:decrypt-masked'],
    mask: { show_right: 4 },
  });
  as(key).reads(`POST ${DETOKENIZE}`, { data: '****-****-****-4242' }, { ...names, token });
}
