import { MINUTE, type Clock } from '../../platform/index.js';
import { ANONYMOUS, type Actor, type Audit } from './audit.js';

/** Anyone can be refused as one of these, so each type gets only so many entries a minute. */
const ENTRIES_A_MINUTE: Partial<Record<string, number>> = {
  anonymous: 60,
  public: 120,
  session: 120,
};

export interface Refusals {
  /** Logs a refusal, or only counts it during a flood. */
  log(actor: Actor | undefined, requestId: string, message: string): Promise<void>;
  /** Logs how many refusals were only counted since the last time. */
  summarize(): Promise<void>;
}

export function createRefusals(audit: Audit, now: Clock): Refusals {
  const spent = new Map<string, number>();
  const unlisted = new Map<string, number>();
  let minute = 0;

  function addOne(counts: Map<string, number>, type: string): number {
    const count = (counts.get(type) ?? 0) + 1;
    counts.set(type, count);
    return count;
  }

  function isOverBudget(type: string): boolean {
    const current = Math.floor(now() / MINUTE);
    if (current !== minute) spent.clear();
    minute = current;
    return addOne(spent, type) > (ENTRIES_A_MINUTE[type] ?? Infinity);
  }

  const append = (actor: Actor, message: string, entityId?: string) =>
    audit.append(actor, { entityType: 'request', entityId, operation: 'refuse', message });

  return {
    async log(actor = ANONYMOUS, requestId, message) {
      if (isOverBudget(actor.type)) addOne(unlisted, actor.type);
      else await append(actor, message, requestId);
    },
    async summarize() {
      const counts = [...unlisted];
      unlisted.clear();
      for (const [type, count] of counts) {
        await append({ id: null, type }, `${count} more refusals, not listed one by one`);
      }
    },
  };
}
