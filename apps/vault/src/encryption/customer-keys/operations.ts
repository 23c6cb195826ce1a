import type { z } from 'zod';
import { authorize, type Permission } from '../../access/index.js';
import { showInReply } from '../../platform/index.js';
import { groupSchema, type CheckPolicy, type Group } from '../groups/group.js';
import { createGroup, deleteGroup, updateGroup } from '../groups/manage.js';
import { groupChangesSchema, groupRequestSchema } from '../groups/schemas.js';
import type { Call, KeyContext } from './context.js';
import { createKey } from './create.js';
import { exportedKeySchema, keySchema, type KeyInfo } from './key.js';
import { activateKey, deleteKey, destroyKey, exportKey, revokeKey } from './lifecycle.js';
import { NO_BODY, type Operation } from './operation.js';
import { rotateKey } from './rotate.js';
import * as schemas from './schemas.js';
import { updateKey } from './update.js';

export const KEYS = '/crypto/v1/keys';
export const GROUPS = '/sys/v1/groups';

type KeyVerb = 'generate' | 'import' | 'update' | 'rotate' | 'export';
type StateVerb = 'activate' | 'revoke' | 'destroy' | 'delete';
type GroupVerb = 'createGroup' | 'updateGroup' | 'deleteGroup';

export type KeyOperations = Record<KeyVerb | StateVerb | GroupVerb, Operation>;

interface Definition<Body, Reply> extends Omit<Operation<Body>, 'run' | 'method' | 'path'> {
  permission: Permission;
  reply?: z.ZodType<Reply>;
  /** `id` is the parameter in the path, if it has one. */
  act: (call: Call, body: Body, id: string) => Promise<NoInfer<Reply>> | Promise<void>;
}

/** Every operation that changes a key or a group, or shows a key's material. */
export function createKeyOperations(context: KeyContext, checkPolicy: CheckPolicy): KeyOperations {
  function define<Body, Reply extends KeyInfo | Group = never>(
    method: Operation['method'],
    path: string,
    { permission, act, ...rest }: Definition<Body, Reply>,
  ): Operation<Body> {
    return {
      method,
      path,
      ...rest,
      async run(tx, caller, { kid, group_id }, body, guard) {
        authorize(caller, permission);
        const shown = await act({ ...context, tx, caller, guard }, body, kid ?? group_id ?? '');
        if (shown) showInReply(tx, 'kid' in shown ? shown.kid : shown.group_id);
        return shown;
      },
    };
  }
  const creation = {
    permission: 'key:create',
    status: 201,
    reply: keySchema,
    act: createKey,
  } as const;
  const erasure = { permission: 'key:delete', body: NO_BODY, status: 204, erases: true } as const;

  return {
    generate: define('POST', KEYS, { ...creation, body: schemas.generationSchema }),
    import: define('PUT', KEYS, { ...creation, body: schemas.importSchema }),
    update: define('PATCH', `${KEYS}/:kid`, {
      permission: 'key:update',
      body: schemas.changesSchema,
      reply: keySchema,
      act: (call, changes, kid) => updateKey(call, kid, changes),
    }),
    activate: define('POST', `${KEYS}/:kid/activate`, {
      permission: 'key:update',
      body: NO_BODY,
      status: 204,
      act: (call, _, kid) => activateKey(call, kid),
    }),
    revoke: define('POST', `${KEYS}/:kid/revoke`, {
      permission: 'key:update',
      body: schemas.revocationSchema,
      status: 204,
      act: (call, reason, kid) => revokeKey(call, kid, reason),
    }),
    rotate: define('POST', `${KEYS}/rekey`, {
      permission: 'key:update',
      body: schemas.rotationSchema,
      status: 201,
      reply: keySchema,
      act: rotateKey,
    }),
    export: define('POST', `${KEYS}/export`, {
      permission: 'key:export',
      body: schemas.referenceSchema,
      isSecret: true,
      reply: exportedKeySchema,
      act: exportKey,
    }),
    destroy: define('POST', `${KEYS}/:kid/destroy`, {
      ...erasure,
      act: (call, _, kid) => destroyKey(call, kid),
    }),
    delete: define('DELETE', `${KEYS}/:kid`, {
      ...erasure,
      act: (call, _, kid) => deleteKey(call, kid),
    }),
    createGroup: define('POST', GROUPS, {
      permission: 'group:create',
      body: groupRequestSchema,
      reply: groupSchema,
      status: 201,
      act: (call, request) => createGroup({ ...call, checkPolicy }, request),
    }),
    updateGroup: define('PATCH', `${GROUPS}/:group_id`, {
      permission: 'group:update',
      body: groupChangesSchema,
      reply: groupSchema,
      act: (call, changes, id) => updateGroup({ ...call, checkPolicy }, id, changes),
    }),
    deleteGroup: define('DELETE', `${GROUPS}/:group_id`, {
      permission: 'group:delete',
      body: NO_BODY,
      status: 204,
      act: (call, _, id) => deleteGroup(call, id),
    }),
  };
}
