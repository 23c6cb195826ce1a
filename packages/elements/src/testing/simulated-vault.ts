import {
  discloseDigits,
  isRecord,
  isTokenRequest,
  matchBrand,
  type BinLength,
  type Operation,
} from '@cloister/rules';
import type { CardSummary } from '../types/tokens.js';

/** A token or token intent that a test has created, with its `data` in the clear. */
export interface SimulatedRecord {
  id: string;
  type: unknown;
  data: unknown;
  metadata?: unknown;
}

const DAY_MS = 86_400_000;

function summarize(data: unknown, binLength: BinLength): CardSummary {
  const { number, expiration_month: month, expiration_year: year } = isRecord(data) ? data : {};
  const digits = String(number);
  return {
    brand: matchBrand(digits).brand?.type ?? null,
    ...discloseDigits(digits, binLength),
    expiration_month: Number(month) || undefined,
    expiration_year: Number(year) || undefined,
  };
}

/** Keeps tokens in a list. It has no permissions, and does not validate plain values. */
export class SimulatedVault {
  readonly records: SimulatedRecord[] = [];

  constructor(private readonly binLength: BinLength) {}

  handle(operation: Operation, body: unknown): unknown {
    const handlers: Record<Operation, (request: unknown) => unknown> = {
      createToken: (request) => this.#createToken(request),
      createTokenIntent: (request) => ({
        ...this.#store(request),
        expires_at: new Date(Date.now() + DAY_MS).toISOString(),
      }),
      tokenize: (request) => this.#tokenize(request),
    };
    // As over a network, what is undefined is dropped.
    return JSON.parse(JSON.stringify(handlers[operation](body)));
  }

  #store(request: unknown): { id: string; type: unknown } {
    const { type, data, metadata } = isRecord(request) ? request : {};
    const id = `00000000-0000-4000-8000-${String(this.records.length + 1).padStart(12, '0')}`;
    this.records.push({ id, type, data, ...(metadata !== undefined && { metadata }) });
    const card = type === 'card' ? summarize(data, this.binLength) : undefined;
    const reply = { id, type, card, created_at: new Date().toISOString() };
    return reply;
  }

  #createToken(request: unknown): object {
    const { metadata, containers, expires_at } = isRecord(request) ? request : {};
    const token = this.#store(request);
    const home = token.type === 'card' ? '/pci/high/' : '/general/high/';
    return { ...token, metadata, containers: containers ?? [home], expires_at };
  }

  #tokenize(node: unknown): unknown {
    if (isTokenRequest(node)) return this.#createToken(node);
    if (Array.isArray(node)) return node.map((child) => this.#tokenize(child));
    if (!isRecord(node))
      return node === null ? null : this.#store({ type: 'token', data: node }).id;
    return Object.fromEntries(
      Object.entries(node).map(([key, child]) => [key, this.#tokenize(child)]),
    );
  }
}
