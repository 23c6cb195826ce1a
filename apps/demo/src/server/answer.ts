import type { IncomingMessage } from 'node:http';
import { json, text } from 'node:stream/consumers';

/** What a route of the demo's server replies, as JSON. */
export interface Answer {
  status: number;
  body: unknown;
}

export type Route = (
  fields: Record<string, unknown>,
  request: IncomingMessage,
) => Answer | Promise<Answer>;

const MAX_BODY_BYTES = 4096;

/** A small JSON object from the body, or an empty one. Another site's form cannot send this type. */
export async function readFields(request: IncomingMessage): Promise<Record<string, unknown>> {
  const { 'content-type': type, 'content-length': length } = request.headers;
  if (type !== 'application/json' || !(Number(length) <= MAX_BODY_BYTES)) return {};
  const body = await json(request).catch(() => undefined);
  return typeof body === 'object' ? { ...body } : {};
}

/** The fields of a small form post, or none. Any site can post a form, so its origin must be ours. */
export async function readForm(request: IncomingMessage): Promise<Partial<Record<string, string>>> {
  const { origin, host, 'content-length': length } = request.headers;
  if (origin !== `http://${String(host)}` || !(Number(length) <= MAX_BODY_BYTES)) return {};
  return Object.fromEntries(new URLSearchParams(await text(request)));
}
