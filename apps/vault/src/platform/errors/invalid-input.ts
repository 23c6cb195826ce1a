import type { z } from 'zod';
import { VaultError } from './vault-error.js';

/** Where a value sits in a request. */
export type Path = readonly PropertyKey[];

/** One thing that is wrong with a request. */
export interface Issue {
  path: Path;
  message: string;
}

const MAX_ISSUES = 50;

/** Callers choose some property names, and one of those could be a card number or an API key. */
function printable(segment: PropertyKey): string {
  const name = String(segment);
  const looksLikeName = /^[a-z_][\w-]{0,39}$/i.test(name) && name.replace(/\D/g, '').length < 3;
  return typeof segment === 'number' || looksLikeName ? name : '*';
}

/** The error for a request with `issues`. It names fields, and never repeats their values. */
export function invalidInput(issues: readonly Issue[]): VaultError {
  const fields = new Map<string, string[]>();
  for (const { path, message } of issues.slice(0, MAX_ISSUES)) {
    const field = path.map(printable).join('.') || 'body';
    fields.set(field, [...(fields.get(field) ?? []), message]);
  }
  const summary = [...fields].map(([field, messages]) => `${field}: ${messages.join(' ')}`);
  return new VaultError('invalid', summary.join(' '), Object.fromEntries(fields));
}

/** zod's issues as ours. Its message for unknown keys quotes them, so that one is replaced. */
export function issuesOf(error: z.ZodError, base: Path = []): Issue[] {
  return error.issues.slice(0, MAX_ISSUES).flatMap((issue) => {
    const path = [...base, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      const message = 'This field is not supported.';
      return issue.keys.slice(0, MAX_ISSUES).map((key) => ({ path: [...path, key], message }));
    }
    const { message } = issue.code === 'invalid_key' ? (issue.issues[0] ?? issue) : issue;
    return { path, message: message.endsWith('.') ? message : `${message}.` };
  });
}
