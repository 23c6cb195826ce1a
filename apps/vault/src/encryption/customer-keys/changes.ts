import { isDeepStrictEqual } from 'node:util';
import { invalidInput } from '../../platform/index.js';
import { keepsTokens } from './fpe-setting.js';
import type { KeyInfo } from './key.js';
import type { Changes } from './schemas.js';
import { isLive } from './states.js';

/** For each setting, why a key cannot take another value of it, if it cannot. */
type Objections = Partial<
  Record<keyof Changes, (key: KeyInfo, changes: Changes) => string | false>
>;

/** What holds for every key that bears a name, from one rotation to the next. */
export const LASTING: Objections = {
  fpe: (key, { fpe }) =>
    !keepsTokens(key.fpe, fpe) &&
    'Cannot change, but for turning on allow_small_domain. Create another key for another format.',
  key_ops: (key, { key_ops = [] }) =>
    key_ops.some((op) => !key.key_ops.includes(op)) && 'Can be removed, but never added.',
};

const frozen = ({ state }: KeyInfo) => `Cannot change once the key is ${state}.`;

export const ON_UPDATE: Objections = {
  ...LASTING,
  key_size: () => 'Changes only by rotation.',
  enabled: (key) => key.state === 'Destroyed' && frozen(key),
  activation_date: (key) => key.state !== 'PreActive' && frozen(key),
  deactivation_date: (key) => !isLive(key) && frozen(key),
  rotation_policy(key, { rotation_policy }) {
    if (key.links?.replacement) return 'This key was replaced. Schedule its replacement.';
    return rotation_policy !== null && !isLive(key) && frozen(key);
  },
};

/** The settings to which `changes` gives another value than `key` has. */
export function changedFields(key: KeyInfo, changes: Changes): (keyof Changes)[] {
  return (Object.keys(changes) as (keyof Changes)[]).filter(
    (field) =>
      changes[field] !== undefined && !isDeepStrictEqual(changes[field], key[field] ?? null),
  );
}

export function checkChanges(key: KeyInfo, changes: Changes, objections: Objections): void {
  const issues = changedFields(key, changes).flatMap((field) => {
    const message = objections[field]?.(key, changes);
    return message ? { path: [field], message } : [];
  });
  if (issues.length > 0) throw invalidInput(issues);
}

/** `record` with each field that `changes` gives in place of its own. `null` removes one. */
export function withChanges<Fields extends object>(
  record: Fields,
  changes: { [Field in keyof Fields]?: Fields[Field] | null },
): Fields {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const all = [...new Map([...Object.entries(record), ...given])];
  return Object.fromEntries(all.filter(([, value]) => value !== null)) as Fields;
}
