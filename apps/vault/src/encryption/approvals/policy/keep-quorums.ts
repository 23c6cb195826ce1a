import type { KeepQuorums } from '../../../access/index.js';
import { mapYielding, VaultError, type Reader } from '../../../platform/index.js';
import { END_OF_TIME } from '../../customer-keys/stamp.js';
import { KEYS_LOCK } from '../../customer-keys/store.js';
import { unlessDamaged } from '../../damage.js';
import type { Group, GroupFinder } from '../../groups/group.js';
import { logged } from '../../groups/read.js';
import type { Context } from '../context.js';
import { ableAmong } from './approver-keys.js';
import type { Policy } from './policy.js';
import { idOf, isMet, seatsOf } from './seats.js';

const MAX_NAMED = 10;

const quorumOf = ({ approval_policy }: Group) => (approval_policy as Policy | undefined)?.quorum;

function membersOf(group: Group) {
  const quorum = quorumOf(group);
  return quorum ? seatsOf(quorum).map(({ member }) => member) : [];
}

function lockedOut(groups: readonly Group[]): VaultError {
  const names = groups.slice(0, MAX_NAMED).map((it) => `"${it.name}" (${it.group_id})`);
  if (groups.length > MAX_NAMED) names.push(`${groups.length - MAX_NAMED} more`);
  return new VaultError(
    'conflict',
    `No quorum could ever again approve for the group ${names.join(', ')}. Have the policy changed first. To lock the group for good, add ?force=true, or --force to the command.`,
  );
}

export function createKeepQuorums(context: Context, groups: GroupFinder): KeepQuorums {
  const { database, audit, now } = context;

  /** 2 if the policy can be met for good, 1 until the grace period of a key ends, and else 0. */
  async function outlookOf(db: Reader, group: Group): Promise<number> {
    const quorum = quorumOf(group);
    const isMetUntil = async (time: number) =>
      !quorum || isMet(quorum, await ableAmong(context, db, membersOf(group), time));
    return (await isMetUntil(END_OF_TIME)) ? 2 : Number(await isMetUntil(now()));
  }

  return async (tx, { actor, memberId, force }, change) => {
    // Policies change under this lock, and two members cannot leave at once.
    await database.lock(tx, KEYS_LOCK);
    // Damage elsewhere must not keep a stolen key from being revoked.
    const all = await groups.listIntact(tx);
    const isSeated = await mapYielding(all, (it) => membersOf(it).map(idOf).includes(memberId));
    const seatedIn = all.filter((_, index) => isSeated[index]);
    const outlooks = () =>
      mapYielding(seatedIn, (group) => unlessDamaged(() => outlookOf(tx, group)));

    const before = await outlooks();
    const result = await change();
    const after = await outlooks();
    const locked = seatedIn.filter((_, index) => (after[index] ?? 0) < (before[index] ?? 0));
    if (locked.length > 0 && !force) throw lockedOut(locked);
    const message = `Its policy cannot be met without ${memberId}`;
    await audit.record(tx, actor, ...locked.map((group) => logged('lock_out', group, message)));
    return result;
  };
}
