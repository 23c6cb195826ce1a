import { invalidInput, parseInput, type Issue, type Reader } from '../../../platform/index.js';
import type { CheckPolicy } from '../../groups/group.js';
import type { Context } from '../context.js';
import { createUserStore } from '../users/store.js';
import { approverKeysOf } from './approver-keys.js';
import { policySchema, type Policy } from './policy.js';
import { countSeatings, isMet, seatsOf, type Seat } from './seats.js';

const FIELD = 'approval_policy';
const MAX_SEATS = 64;
const MAX_SEATINGS = 1_024;

const refusal = (message: string) => invalidInput([{ path: [FIELD], message }]);

export function createCheckPolicy(context: Context): CheckPolicy {
  const users = createUserStore(context);

  async function faultOfUser(db: Reader, id: string, { needs2fa }: Seat) {
    const user = await users.find(db, id);
    if (!user) return 'No user has this id.';
    if (!user.credentials) return 'This user has not enrolled yet.';
    const lacks2fa = needs2fa && user.credentials.lastTotpStep === undefined;
    return lacks2fa ? 'This user has not confirmed a TOTP code yet.' : undefined;
  }

  /** Ties the seat to one key. A seat that the old policy had keeps its key unless told otherwise. */
  async function pinKey(db: Reader, id: string, { member }: Seat, oldSeats: readonly Seat[]) {
    const keys = await approverKeysOf(context, db, id);
    if (keys.length === 0) return 'Must be an application with a key and approval:review.';
    member.key_fingerprint ??=
      oldSeats.find((old) => old.member.app === id)?.member.key_fingerprint ??
      (keys.length === 1 ? keys[0] : undefined);
    if (keys.some((key) => key === member.key_fingerprint)) return undefined;
    return 'Give the key_fingerprint of the working key with which this application approves.';
  }

  return async (db, input, previous) => {
    const policy = parseInput(policySchema, input, [FIELD]);
    const { quorum } = policy;
    const seats = seatsOf(quorum);
    if (seats.length > MAX_SEATS) throw refusal(`May name at most ${MAX_SEATS} approvers.`);
    if (countSeatings(quorum) > MAX_SEATINGS) {
      throw refusal('Names too many approvers more than once.');
    }

    const oldSeats = previous ? seatsOf((previous as Policy).quorum) : [];
    const issues: Issue[] = [];
    for (const seat of seats) {
      const { user, app } = seat.member;
      const message = user
        ? await faultOfUser(db, user, seat)
        : app && (await pinKey(db, app, seat, oldSeats));
      if (message) issues.push({ path: [FIELD, ...seat.path], message });
    }
    if (issues.length > 0) throw invalidInput(issues);

    const everyone = seats.map(({ member }) => member);
    if (!isMet(quorum, everyone)) throw refusal('Can never be met, as no one counts twice.');
    return policy;
  };
}
