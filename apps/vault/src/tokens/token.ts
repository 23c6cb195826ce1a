import { randomUUID } from 'node:crypto';
import { isRecord } from '@cloister/rules';
import type { TokenRequest } from './schemas.js';
import { TOKEN_TYPES, type TokenTypeName } from './types/index.js';

/** A token or a token intent, in the clear. It leaves the vault only through a presenter. */
export interface Token {
  id: string;
  type: TokenTypeName;
  /** Without the security code. */
  data: unknown;
  securityCode?: string;
  containers: string[];
  metadata: Record<string, string>;
  createdBy: string;
  createdAt: number;
  expiresAt: number | null;
}

function splitSecurityCode({ type, data }: TokenRequest): Pick<Token, 'data' | 'securityCode'> {
  const field = TOKEN_TYPES[type].securityCode;
  if (field === undefined || !isRecord(data)) return { data };
  const { [field]: code, ...rest } = data;
  return { data: rest, securityCode: typeof code === 'string' ? code : undefined };
}

/** The token that `request` asks for, with its type's defaults. */
export function newToken(request: TokenRequest, createdBy: string, createdAt: number): Token {
  return {
    id: randomUUID(),
    type: request.type,
    ...splitSecurityCode(request),
    containers: [...new Set(request.containers ?? [TOKEN_TYPES[request.type].container])],
    metadata: request.metadata ?? {},
    createdBy,
    createdAt,
    expiresAt: request.expires_at ?? null,
  };
}

/** A token's data with its security code back in place, while there is one. */
export function wholeData({ type, data, securityCode }: Token): unknown {
  const field = TOKEN_TYPES[type].securityCode;
  return field !== undefined && isRecord(data) ? { ...data, [field]: securityCode } : data;
}
