import { z } from 'zod';
import { allowedOriginSchema } from '../access/origins.js';
import { APPLICATION_TYPES, permissionsFor } from '../access/permissions.js';
import { permissionSchema, ruleSchema } from '../access/rules.js';

export const applicationRequestSchema = z
  .strictObject({
    name: z.string().regex(/^\P{Cc}{1,200}$/u, 'Must be 1 to 200 printable characters.'),
    type: z.enum(APPLICATION_TYPES),
    permissions: z.array(permissionSchema).default([]),
    rules: z.array(ruleSchema).max(100).default([]),
    // All of these go into one header, and reverse proxies limit its size.
    allowed_origins: z.array(allowedOriginSchema).max(50).default([]),
    allowed_expressions: z.array(z.string().max(2_000)).max(100).default([]),
    allow_deduplication: z.boolean().default(false),
    bin_length: z.literal([6, 8]).default(6),
  })
  .superRefine(({ type, permissions, rules, allowed_origins }, context) => {
    const refuse = (field: string, message: string) =>
      context.addIssue({ code: 'custom', path: [field], message });

    const hasRules = rules.length > 0;
    if (hasRules === permissions.length > 0) {
      refuse('permissions', 'Give either permissions or rules.');
    }
    const allowed = permissionsFor(type);
    const wanted = [...permissions, ...rules.flatMap((rule) => rule.permissions)];
    if (!wanted.every((permission) => allowed.includes(permission))) {
      const message = `A ${type} application may hold only ${allowed.join(', ')}.`;
      refuse(hasRules ? 'rules' : 'permissions', message);
    }
    if (new Set(rules.map((rule) => rule.priority)).size < rules.length) {
      refuse('rules', 'Each rule needs a priority of its own.');
    }
    if (type === 'management' && hasRules) {
      refuse('rules', 'A management application takes permissions, not rules.');
    }
    if (type === 'public' && rules.some((rule) => rule.transform === 'reveal')) {
      refuse('rules', 'A public application cannot reveal data.');
    }
    if (type !== 'public' && allowed_origins.length > 0) {
      refuse('allowed_origins', 'Only a public application has allowed origins.');
    }
  });

export type ApplicationRequest = z.output<typeof applicationRequestSchema>;

/** A holder of API keys, as the API shows it. */
export interface Application extends ApplicationRequest {
  id: string;
  /** The management application that created it, or null for the `cloister` command. */
  created_by: string | null;
  created_at: string;
}
