import type { Period } from '../../platform/index.js';

export type TextField = 'id' | 'type' | 'data' | 'fingerprint' | 'created_by' | 'modified_by';
export type TimeField = 'created_at' | 'modified_at';

/** Stands for the open ends of a period: no token is this old or this new. */
export const ALL_TIME: Period = { from: 0, to: Number.MAX_SAFE_INTEGER };

export type Term =
  | { kind: 'text'; field: TextField; value: string }
  | { kind: 'metadata'; key: string; value: string }
  | { kind: 'container'; path: string; isPrefix: boolean }
  | ({ kind: 'time'; field: TimeField } & Period);

/** What a caller is looking for, in its own words. */
export type Query =
  Term | { kind: 'not'; operand: Query } | { kind: 'and' | 'or'; operands: Query[] };

export const EVERY_TOKEN: Query = { kind: 'and', operands: [] };
