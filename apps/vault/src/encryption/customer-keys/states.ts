import { invalidInput, VaultError } from '../../platform/index.js';
import { REVOCATIONS, type Key, type KeyInfo, type Revocation, type State } from './key.js';
import { timeOf, type Stamp } from './stamp.js';

/** The states from which a request may bring a key to each state (NIST SP 800-57 part 1, 7). */
const REACHED_FROM = {
  Active: ['PreActive'],
  Deactivated: ['PreActive', 'Active'],
  Compromised: ['PreActive', 'Active', 'Deactivated'],
  Destroyed: ['PreActive', 'Active', 'Deactivated', 'Compromised'],
} satisfies Partial<Record<State, State[]>>;

/** Whether the key's time to encrypt is not yet over. */
export const isLive = ({ state }: KeyInfo): boolean => state === 'PreActive' || state === 'Active';

function enter(key: KeyInfo, state: State): KeyInfo {
  const retires = isLive(key) && state !== 'Active';
  const disables = state === 'Destroyed' || (retires && key.disable_on_deactivation);
  return { ...key, state, enabled: key.enabled && !disables };
}

/** The key in the state that its dates have brought it to by `now`. The same object if none has. */
export function settle(key: KeyInfo, now: Stamp): KeyInfo {
  const hasCome = (date?: Stamp) => date !== undefined && date <= now;
  if (isLive(key) && hasCome(key.deactivation_date)) return enter(key, 'Deactivated');
  if (key.state === 'PreActive' && hasCome(key.activation_date)) return enter(key, 'Active');
  return key;
}

/** When the key next needs attention: a date moves its state, or its rotation falls due. */
export function nextDue(key: KeyInfo): Stamp | undefined {
  const next = key.state === 'PreActive' ? key.activation_date : key.scheduled_rotation;
  return [next, isLive(key) ? key.deactivation_date : undefined].sort()[0];
}

/** Refuses dates that would leave the key no time to be active. */
export function checkDates({ activation_date, deactivation_date }: KeyInfo, now: Stamp): void {
  if (deactivation_date === undefined || deactivation_date > (activation_date ?? now)) return;
  const message = `Must be after ${activation_date ? 'the activation date' : 'now'}.`;
  throw invalidInput([{ path: ['deactivation_date'], message }]);
}

/** For how long a key was meant to be active. Revoking writes over the date that said so. */
export function plannedLifeOf({ info, plannedLife }: Key): number | undefined {
  const { revocation_reason, deactivation_date, activation_date = info.created_at } = info;
  if (revocation_reason) return plannedLife;
  return deactivation_date ? timeOf(deactivation_date) - timeOf(activation_date) : undefined;
}

function move(key: KeyInfo, state: keyof typeof REACHED_FROM): KeyInfo {
  if (REACHED_FROM[state].some((from) => from === key.state)) return enter(key, state);
  throw new VaultError('invalid', `A key that is ${key.state} cannot become ${state}.`);
}

/** Ends a key's service at `now`, with all that was planned for it. */
function retire(key: KeyInfo, state: keyof typeof REACHED_FROM, now: Stamp): KeyInfo {
  const neverBegan = { activation_date: undefined, deactivation_date: undefined };
  return {
    ...move(key, state),
    ...(key.state === 'PreActive' && neverBegan),
    ...(key.state === 'Active' && { deactivation_date: now }),
    rotation_policy: undefined,
    scheduled_rotation: undefined,
  };
}

export const activated = (key: KeyInfo, now: Stamp): KeyInfo => ({
  ...move(key, 'Active'),
  activation_date: now,
});

export function revoked(key: KeyInfo, reason: Revocation, now: Stamp): KeyInfo {
  const state = REVOCATIONS[reason.code];
  const occurred = reason.compromise_occurance_date;
  if (occurred !== undefined && (state !== 'Compromised' || occurred > now)) {
    const message = 'Must be in the past, and goes only with KeyCompromise or CACompromise.';
    throw invalidInput([{ path: ['compromise_occurance_date'], message }]);
  }
  const began = (key.state !== 'PreActive' && key.activation_date) || key.created_at;
  if (occurred !== undefined && occurred < began) {
    const message = 'Must not be before the key was activated, or if it never was, created.';
    throw invalidInput([{ path: ['compromise_occurance_date'], message }]);
  }
  const compromise_date = state === 'Compromised' ? now : undefined;
  return { ...retire(key, state, now), revocation_reason: reason, compromise_date };
}

export const destroyed = (key: KeyInfo, now: Stamp): KeyInfo => ({
  ...retire(key, 'Destroyed', now),
  destruction_date: now,
});
