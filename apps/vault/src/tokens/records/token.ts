import { clusteredId, isRecord, orderedId } from '../../platform/index.js';
import { TOKEN_TYPES, type TokenTypeName } from '../types/index.js';
import type { Mask } from '../types/token-type.js';
import { containerFor, type Privacy } from './privacy.js';
import type { TokenOptions, TypedData } from './schemas.js';

/** Where a token differs from its type's defaults. */
export interface Settings {
  /** Null once a patch has removed it. */
  mask?: Mask | null;
  fingerprint_expression?: string;
  search_indexes?: readonly string[];
  deduplicate_token?: boolean;
  privacy?: Privacy;
  /** Marks an intent whose data a page could have shaped from any text that the user typed. */
  is_free_text?: true;
}

/** A token or a token intent before its expressions have run. */
export interface Draft {
  /** The key of its rows. Unlike `id`, it is ours, and sorts by age. */
  seq: string;
  id: string;
  type: TokenTypeName;
  /** Without the security code, which no expression may see. */
  data: unknown;
  securityCode?: string;
  containers: string[];
  metadata: Record<string, string>;
  settings: Settings;
  createdBy: string;
  createdAt: number;
  modifiedBy: string | null;
  modifiedAt: number | null;
  expiresAt: number | null;
}

/** A token or a token intent, in the clear. It leaves the vault only through a presenter. */
export interface Token extends Draft {
  /** What its mask gave when it was last written, so that a read runs no expression. */
  masked: unknown;
  fingerprint: string;
}

/** One spelling for each set of containers, so that two sets can be compared as text. */
export const asSet = (containers: readonly string[]): string[] => [...new Set(containers)].sort();

export function splitSecurityCode({ type, data }: TypedData): Pick<Draft, 'data' | 'securityCode'> {
  const field = TOKEN_TYPES[type].securityCode;
  if (field === undefined || !isRecord(data)) return { data };
  const { [field]: code, ...rest } = data;
  return { data: rest, securityCode: typeof code === 'string' ? code : undefined };
}

/** The token that `request` asks for, under a random id. */
export function newDraft(
  request: TokenOptions & TypedData,
  createdBy: string,
  createdAt: number,
): Draft {
  const { container } = TOKEN_TYPES[request.type];
  return {
    seq: orderedId(createdAt),
    id: clusteredId(),
    type: request.type,
    ...splitSecurityCode(request),
    containers: asSet(
      request.containers ?? [containerFor(request.privacy, container) ?? container],
    ),
    metadata: request.metadata ?? {},
    settings: {
      mask: request.mask ?? undefined,
      fingerprint_expression: request.fingerprint_expression ?? undefined,
      search_indexes: request.search_indexes ?? undefined,
      deduplicate_token: request.deduplicate_token ?? undefined,
      privacy: request.privacy ?? undefined,
    },
    createdBy,
    createdAt,
    modifiedBy: null,
    modifiedAt: null,
    expiresAt: request.expires_at ?? null,
  };
}

/** The expressions in force: the token's own, or else its type's. */
export function expressionsOf({ type, settings }: Draft): {
  mask: Mask | undefined;
  fingerprint_expression: string;
  search_indexes: readonly string[];
} {
  const defaults = TOKEN_TYPES[type];
  return {
    mask: settings.mask === null ? undefined : (settings.mask ?? defaults.mask),
    fingerprint_expression: settings.fingerprint_expression ?? defaults.fingerprint,
    search_indexes: settings.search_indexes ?? defaults.searchIndexes ?? [],
  };
}

/** A token's data with its security code back in place, while there is one. */
export function wholeData({ type, data, securityCode }: Draft): unknown {
  const field = TOKEN_TYPES[type].securityCode;
  return field !== undefined && securityCode !== undefined && isRecord(data)
    ? { ...data, [field]: securityCode }
    : data;
}
