import type { Path } from '../../../platform/index.js';
import type { Member, Quorum } from './policy.js';

/** A user, or an application with one of its keys. */
export type Approver = Omit<Member, 'quorum'>;

/** One place where a policy names an approver, with the demands of every quorum above it. */
export interface Seat {
  member: Approver;
  path: Path;
  needsPassword: boolean;
  needs2fa: boolean;
}

export const idOf = ({ user, app }: Approver): string | undefined => user ?? app;

export const canTake = (approver: Approver, { member }: Seat): boolean =>
  approver.user === member.user &&
  approver.app === member.app &&
  approver.key_fingerprint === member.key_fingerprint;

export function seatsOf(quorum: Quorum): Seat[] {
  return quorum.members.flatMap((member, index) => {
    const below = member.quorum
      ? seatsOf(member.quorum)
      : [{ member, path: [], needsPassword: false, needs2fa: false }];
    return below.map((seat) => {
      const isUser = seat.member.user !== undefined;
      return {
        member: seat.member,
        path: ['quorum', 'members', index, ...seat.path],
        needsPassword: seat.needsPassword || (isUser && quorum.require_password === true),
        needs2fa: seat.needs2fa || (isUser && quorum.require_2fa === true),
      };
    });
  });
}

/** `seats`, in one list for each user or application. */
export function byHolder(seats: readonly Seat[]): Seat[][] {
  const holders = new Set(seats.map(({ member }) => idOf(member)));
  return [...holders].map((id) => seats.filter(({ member }) => idOf(member) === id));
}

/** How many seatings `isMet` may have to try. */
export const countSeatings = (quorum: Quorum): number =>
  byHolder(seatsOf(quorum)).reduce((product, seats) => product * seats.length, 1);

function isFilled({ n, members }: Quorum, taken: ReadonlySet<Member>): boolean {
  return (
    members.filter((it) => (it.quorum ? isFilled(it.quorum, taken) : taken.has(it))).length >= n
  );
}

/**
 * Whether `approvers` can be seated, each in one place at most, so that `quorum` is met. Which
 * place is best for someone named twice depends on all the others, so every seating is tried.
 */
export function isMet(quorum: Quorum, approvers: readonly Approver[]): boolean {
  const choices = byHolder(
    seatsOf(quorum).filter((it) => approvers.some((who) => canTake(who, it))),
  );
  const taken = new Set<Member>();

  function seatFrom(index: number): boolean {
    const seats = choices[index];
    if (!seats) return isFilled(quorum, taken);
    return seats.some(({ member }) => {
      taken.add(member);
      const works = seatFrom(index + 1);
      taken.delete(member);
      return works;
    });
  }
  return seatFrom(0);
}
