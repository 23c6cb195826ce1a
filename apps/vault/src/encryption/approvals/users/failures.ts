// Wrong passwords and codes count against whoever could have sent them, so that a stranger who
// knows a user's id uses up the strangers' guesses and not the user's.

import { HOUR, MINUTE, VaultError } from '../../../platform/index.js';
import type { User } from './store.js';

const MAX_FAILURES = 5;
const FAILURE_WINDOW = HOUR;
const MAX_CLIENTS = 3;

const SESSION = 'session';
const STRANGERS = 'strangers';

/** Whose count an attempt adds to. One from no `client` is made within a session. */
export function sourceOf({ clients = [] }: User, client: string | undefined): string {
  if (client === undefined) return SESSION;
  return clients.includes(client) ? client : STRANGERS;
}

const recent = (times: readonly number[], time: number) =>
  times.filter((failed) => failed > time - FAILURE_WINDOW);

/** Failures within a session count for every source: no stranger can have caused them. */
export function requireGuessesLeft({ failures = {} }: User, source: string, time: number): void {
  const counted = [...new Set([source, SESSION])].flatMap((it) => recent(failures[it] ?? [], time));
  const blocking = counted.sort((a, b) => b - a)[MAX_FAILURES - 1];
  if (blocking === undefined) return;
  const minutes = Math.ceil((blocking + FAILURE_WINDOW - time) / MINUTE);
  throw new VaultError('rate_limited', `Too many failed attempts. Try again in ${minutes} min.`);
}

export function withFailure(user: User, source: string, time: number): User {
  const { failures = {} } = user;
  const all = Object.entries({ ...failures, [source]: [...(failures[source] ?? []), time] });
  const kept = all.map(([from, times]) => [from, recent(times, time)] as const);
  return { ...user, failures: Object.fromEntries(kept.filter(([, times]) => times.length > 0)) };
}

/** Notes that the user has proved who they are from `client`. */
export function withClient(user: User, client: string | undefined): User {
  if (client === undefined) return user;
  return {
    ...user,
    clients: [...new Set([client, ...(user.clients ?? [])])].slice(0, MAX_CLIENTS),
  };
}
