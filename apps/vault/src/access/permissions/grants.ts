import { z } from 'zod';
import type { Grants } from '../callers/caller.js';
import { PERMISSIONS, permissionsFor, type HolderType, type Permission } from './permissions.js';
import { permissionSchema, ruleSchema } from './rules.js';

export const permissionsSchema = z.array(permissionSchema).max(PERMISSIONS.length);
export const rulesSchema = z.array(ruleSchema.meta({ id: 'AccessRule' })).max(100);

/** Every permission that `grants` names, directly or in a rule. */
export function permissionsIn({ permissions, rules }: Grants): Permission[] {
  return [...new Set([...permissions, ...rules.flatMap((rule) => rule.permissions)])];
}

/** `holder`, as it would be had it never been granted `permission`. */
export function without<Holder extends Grants>(permission: Permission, holder: Holder): Holder {
  const strip = <It extends Pick<Grants, 'permissions'>>(it: It): It => ({
    ...it,
    permissions: it.permissions.filter((held) => held !== permission),
  });
  return { ...strip(holder), rules: holder.rules.map(strip) };
}

/** Reports to zod each reason why a holder of `type` cannot have `grants`. */
export function checkGrants(type: HolderType, grants: Grants, context: z.RefinementCtx): void {
  const { permissions, rules } = grants;
  const hasRules = rules.length > 0;
  const allowed = permissionsFor(type);
  const holder = type === 'session' ? 'A session' : `A ${type} application`;

  const checks: [fails: boolean, field: string, message: string][] = [
    [hasRules === permissions.length > 0, 'permissions', 'Give either permissions or rules.'],
    [
      permissionsIn(grants).some((permission) => !allowed.includes(permission)),
      hasRules ? 'rules' : 'permissions',
      `${holder} may hold only ${allowed.join(', ')}.`,
    ],
    [
      new Set(rules.map((rule) => rule.priority)).size < rules.length,
      'rules',
      'Each rule needs a priority of its own.',
    ],
    [type === 'management' && hasRules, 'rules', `${holder} takes permissions, not rules.`],
    [
      type === 'public' && rules.some((rule) => rule.transform === 'reveal'),
      'rules',
      `${holder} cannot reveal data.`,
    ],
    [
      type !== 'session' && rules.some((rule) => rule.conditions),
      'rules',
      'Only a session has conditions. Give each rule a container.',
    ],
  ];
  for (const [fails, field, message] of checks) {
    if (fails) context.addIssue({ code: 'custom', path: [field], message });
  }
}
