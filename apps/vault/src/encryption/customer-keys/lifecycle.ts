import { eraseReplies, VaultError } from '../../platform/index.js';
import { hasTemplate } from '../templates/queries.js';
import { askGuard, type Call } from './context.js';
import type { Key, KeyInfo, Revocation } from './key.js';
import { materialFor } from './open-key.js';
import { deleteRow } from './queries.js';
import { stampOf } from './stamp.js';
import { activated, destroyed, plannedLifeOf, revoked } from './states.js';
import { logged } from './store.js';
import type { KeyReference } from './usable-keys.js';

/** What approvers see of a transition. Its dates depend on when they approve. */
function preview(before: KeyInfo, { state, enabled, revocation_reason }: KeyInfo): KeyInfo {
  return { ...before, state, enabled, revocation_reason };
}

async function requireUnused({ tx, isInUse }: Call, { info, value }: Key): Promise<void> {
  if (value && (await hasTemplate(tx, { kid: info.kid })))
    throw new VaultError(
      'conflict',
      'A template uses this key. Delete it first, or revoke the key.',
    );
  if (!value || !(await isInUse(tx, info.kid))) return;
  const message = 'This key still protects stored tokens. Delete them first, or revoke the key.';
  throw new VaultError('conflict', message);
}

export async function activateKey(call: Call, kid: string): Promise<void> {
  const { tx, caller, store, audit, now } = call;
  const key = await store.hold(tx, { kid });
  const info = activated(key.info, stampOf(now()));
  await askGuard(call, 'update', key.info, preview(key.info, info));
  await store.save(tx, { ...key, info });
  await audit.record(tx, caller, logged('activate', info.kid));
}

export async function revokeKey(call: Call, kid: string, reason: Revocation): Promise<void> {
  const { tx, caller, store, audit, now } = call;
  const key = await store.hold(tx, { kid });
  const info = revoked(key.info, reason, stampOf(now()));
  await askGuard(call, 'revoke', key.info, preview(key.info, info));
  await store.save(tx, { ...key, info, plannedLife: plannedLifeOf(key) });
  await audit.record(tx, caller, logged('revoke', info.kid, reason.code));
}

export async function destroyKey(call: Call, kid: string): Promise<void> {
  const { tx, caller, store, audit, now } = call;
  const key = await store.hold(tx, { kid });
  const info = destroyed(key.info, stampOf(now()));
  await requireUnused(call, key);
  await askGuard(call, 'destroy', key.info, preview(key.info, info));
  await store.save(tx, { info });
  await call.eraseCopies(tx, key);
  await audit.record(tx, caller, logged('destroy', info.kid));
}

export async function deleteKey(call: Call, kid: string): Promise<void> {
  const { tx, caller, store, audit } = call;
  const key = await store.hold(tx, { kid });
  await requireUnused(call, key);
  await askGuard(call, 'delete', key.info);
  await deleteRow(tx, key.info.kid);
  await call.eraseCopies(tx, key);
  await eraseReplies(tx, key.info.kid);
  await audit.record(tx, caller, logged('delete', key.info.kid));
}

export async function exportKey(
  call: Call,
  reference: KeyReference,
): Promise<KeyInfo & { value: string }> {
  const { tx, caller, store, audit } = call;
  const key = await store.hold(tx, reference);
  const value = materialFor(key, 'export');
  await askGuard(call, 'export', key.info);
  await audit.record(tx, caller, logged('export', key.info.kid));
  return { ...key.info, value };
}
