import { FrameError, type VaultCall } from '@cloister/field';
import {
  discloseDigits,
  isRecord,
  isTokenRequest,
  matchBrand,
  type BinLength,
} from '@cloister/rules';
import type { CardSummary } from '../types/tokens.js';
import { simulatedCardDetails } from './simulated-bins.js';

/** A token or token intent that a test has created, with its `data` in the clear. */
export interface SimulatedRecord {
  id: string;
  type: unknown;
  data: unknown;
  metadata?: unknown;
}

const refusal = (status: number, message: string): FrameError =>
  new FrameError({ code: 'API_ERROR', status, message });

const HOMES: Partial<Record<string, string>> = {
  card: '/pci/high/',
  card_number: '/pci/high/',
  network_token: '/pci/high/',
  bank: '/bank/high/',
  iban: '/bank/high/',
  us_bank_account_number: '/bank/high/',
  us_bank_routing_number: '/bank/low/',
  social_security_number: '/pii/high/',
  employer_id_number: '/pii/high/',
};

const DAY_MS = 86_400_000;
const SESSION_MS = 180_000;

const later = (ms: number): string => new Date(Date.now() + ms).toISOString();

function summarize(data: unknown, binLength: BinLength): CardSummary {
  const {
    number,
    expiration_month: month,
    expiration_year: year,
  } = isRecord(data) ? data : { number: data };
  const digits = String(number);
  return {
    brand: matchBrand(digits).brand?.type ?? null,
    ...discloseDigits(digits, binLength),
    expiration_month: Number(month) || undefined,
    expiration_year: Number(year) || undefined,
  };
}

/** Keeps tokens in a list. It has no permissions or expressions, and validates no plain value. */
export class SimulatedVault {
  readonly records: SimulatedRecord[] = [];
  readonly #replies = new Map<SimulatedRecord | undefined, object>();
  readonly #sent = new Map<string, string>();

  constructor(private readonly binLength: BinLength) {}

  handle({ method, path, body, idempotencyKey }: VaultCall): unknown {
    const [, collection, id] = path.split('/').map(decodeURIComponent);
    const routes: Partial<Record<string, () => unknown>> = {
      'POST tokens': () => this.#createToken(body),
      'PATCH tokens': () => this.#updateToken(this.#find(id), body),
      'GET tokens': () => ({ ...this.#replies.get(this.#find(id)), ...this.#find(id) }),
      'POST token-intents': () => this.#createIntent(body),
      'GET token-intents': () => this.#replies.get(this.#find(id)),
      'POST tokenize': () => this.#tokenize(body),
      'GET enrichments': () => simulatedCardDetails(path.slice(-6)),
      'POST sessions': () => ({
        session_key: 'simulated',
        nonce: idempotencyKey,
        expires_at: later(SESSION_MS),
      }),
    };
    // As over a network, what is undefined is dropped.
    const json =
      this.#sent.get(idempotencyKey) ?? JSON.stringify(routes[`${method} ${collection ?? ''}`]?.());
    this.#sent.set(idempotencyKey, json);
    return JSON.parse(json);
  }

  #find(id: string | undefined): SimulatedRecord {
    const record = this.records.find((candidate) => candidate.id === id);
    if (!record) throw refusal(404, 'No token has this id.');
    return record;
  }

  #store(request: unknown): { id: string; type: unknown } {
    const { id: alias, type, data, metadata } = isRecord(request) ? request : {};
    const id =
      typeof alias === 'string' && !alias.includes('{')
        ? alias
        : `00000000-0000-4000-8000-${String(this.records.length + 1).padStart(12, '0')}`;
    this.records.push({ id, type, data, ...(metadata !== undefined && { metadata }) });
    const card =
      type === 'card' || type === 'card_number' ? summarize(data, this.binLength) : undefined;
    const reply = { id, type, card, created_at: new Date().toISOString() };
    return reply;
  }

  #createToken(request: unknown): object {
    const { metadata, containers, expires_at } = isRecord(request) ? request : {};
    const token = this.#store(request);
    const home = HOMES[String(token.type)] ?? '/general/high/';
    const reply = { ...token, metadata, containers: containers ?? [home], expires_at };
    this.#replies.set(this.records.at(-1), reply);
    return reply;
  }

  #createIntent(request: unknown): object {
    const reply = { ...this.#store(request), expires_at: later(DAY_MS) };
    this.#replies.set(this.records.at(-1), reply);
    return reply;
  }

  #updateToken(record: SimulatedRecord, patch: unknown): object {
    const { data } = isRecord(patch) ? patch : {};
    if (record.type !== 'card' || !isRecord(data) || Object.keys(data).join() !== 'cvc')
      throw refusal(403, 'A public key may update only the "cvc" in the data of a card.');
    record.data = { ...(record.data as object), ...data };
    const time = new Date().toISOString();
    return {
      id: record.id,
      type: 'card',
      containers: ['/pci/high/'],
      created_at: time,
      modified_at: time,
    };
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
