import { z } from 'zod';
import { isRecord, mergePatch, parseInput } from '../../platform/index.js';
import { TOKEN_TYPES } from '../types/index.js';
import { containerFor, privacySchema } from './privacy.js';
import {
  checkData,
  maskSchema,
  metadataSchema,
  typedDataSchema,
  type TokenPatch,
} from './schemas.js';
import { asSet, expressionsOf, splitSecurityCode, type Draft } from './token.js';

const mergedSchema = z
  .object({
    ...typedDataSchema.shape,
    metadata: metadataSchema.nullable(),
    mask: maskSchema.nullish(),
    privacy: privacySchema.nullish(),
  })
  .transform(checkData);

const merge = (current: unknown, patch: unknown): unknown =>
  patch === undefined ? current : mergePatch(current, patch);

/** A patch's value for a setting, where null returns it to its default. */
const replace = <Value>(current: Value | undefined, patch: Value | null | undefined) =>
  patch === undefined ? current : (patch ?? undefined);

/** Checking may tidy data that an older release stored, which would change its fingerprint. */
function keepUnnamed(stored: unknown, patch: unknown, checked: unknown): unknown {
  if (patch === undefined) return stored;
  if (!isRecord(stored) || !isRecord(patch) || !isRecord(checked)) return checked;
  const unnamed = Object.entries(stored).filter(([name]) => !Object.hasOwn(patch, name));
  return { ...checked, ...Object.fromEntries(unnamed) };
}

/** The token after a merge patch, checked as a new one would be. */
export function applyPatch(token: Draft, patch: TokenPatch): Draft {
  const { type, settings } = token;
  const merged = parseInput(mergedSchema, {
    type,
    data: merge(token.data, patch.data),
    metadata: merge(token.metadata, patch.metadata),
    mask: patch.mask === undefined ? settings.mask : merge(expressionsOf(token).mask, patch.mask),
    privacy: merge(settings.privacy, patch.privacy),
  });

  const home = TOKEN_TYPES[type].container;
  const named = containerFor(patch.privacy, home) && containerFor(merged.privacy, home);
  const kept = patch.containers === null ? [home] : token.containers;
  return {
    ...token,
    ...splitSecurityCode({ type, data: keepUnnamed(token.data, patch.data, merged.data) }),
    metadata: merged.metadata ?? {},
    containers: asSet(patch.containers ?? (named ? [named] : kept)),
    expiresAt: patch.expires_at === undefined ? token.expiresAt : patch.expires_at,
    settings: {
      mask: merged.mask,
      privacy: merged.privacy ?? undefined,
      fingerprint_expression: replace(
        settings.fingerprint_expression,
        patch.fingerprint_expression,
      ),
      search_indexes: replace(settings.search_indexes, patch.search_indexes),
      deduplicate_token: replace(settings.deduplicate_token, patch.deduplicate_token),
    },
  };
}

/** Whether the patch asks for the token's security code to be erased. */
export function removesSecurityCode({ type }: Draft, { data }: TokenPatch): boolean {
  const field = TOKEN_TYPES[type].securityCode;
  return field !== undefined && isRecord(data) && data[field] === null;
}
