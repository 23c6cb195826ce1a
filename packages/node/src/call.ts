import { CloisterError, errorOf, invalidArgument, parseJson } from './error.js';
import { ROUTES, type Operations } from './generated/operations.js';
import type { RequestOptions } from './options.js';
import { paged } from './paging.js';
import type { Transport } from './transport.js';

export type OperationId = keyof Operations;

/** How an operation is sent. */
export interface Route {
  method: string;
  path: string;
  /** What the argument after the path's ids is, if there is one. */
  input?: 'body' | 'query';
  takesKey?: true;
  isList?: true;
}

type Options = RequestOptions & { force?: boolean };

function segmentOf(name: string, id: unknown): string {
  // Each of these would reach another route, such as the whole list.
  if (typeof id === 'string' && !/^\.{0,2}$/.test(id) && !/\p{Cs}/u.test(id))
    return encodeURIComponent(id);
  throw invalidArgument(`The ${name} must be a string, and be neither empty nor only dots.`);
}

/** `prepare` runs here too, as it fails on a cycle as well. */
export function toJson(value: unknown, prepare = (it: unknown): unknown => it): string {
  try {
    return JSON.stringify(prepare(value));
  } catch (error) {
    if (error instanceof CloisterError) throw error;
    throw invalidArgument('The request cannot be written as JSON. It has a BigInt or a cycle.');
  }
}

function queryOf(parameters: object = {}): string {
  const query = new URLSearchParams();
  for (const [name, given] of Object.entries(parameters) as [string, unknown][]) {
    // Left out, such a filter would match everything.
    if (Array.isArray(given) && (given.length === 0 || given.some((it) => it == null || it === '')))
      throw invalidArgument(`${name} must not be an empty list, or have an empty item.`);
    for (const value of [given].flat().filter((it) => it != null)) {
      const plain: unknown = value instanceof Date ? value.toISOString() : value;
      query.append(name, typeof plain === 'string' ? plain : toJson(plain));
    }
  }
  return String(query) && `?${String(query)}`;
}

async function send(
  transport: Transport,
  route: Route,
  ids: unknown[],
  input: unknown,
  options: Options,
) {
  const { method, takesKey } = route;
  const unused = [...ids];
  const path = route.path.replace(/\{(\w+)\}/g, (_, name: string) =>
    segmentOf(name, unused.shift()),
  );
  const query = queryOf(route.input === 'query' ? (input as object) : { force: options.force });
  const body = route.input === 'body' && input !== undefined ? toJson(input) : undefined;
  const key = takesKey && (options.idempotencyKey ?? crypto.randomUUID());
  const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/json';
  const headers = {
    ...(body !== undefined && { 'content-type': type }),
    ...(key !== undefined && { 'idempotency-key': key }),
  };
  const isRepeatable =
    method === 'GET' || key !== undefined || route.isList === true || route.path === '/detokenize';
  try {
    const { status, bytes } = await transport(
      { method, path: path + query, headers, body, isRepeatable },
      options,
    );
    const json = parseJson(new TextDecoder().decode(bytes));
    if (status >= 200 && status < 300 && (json !== undefined || status === 204)) return json;
    throw errorOf(status, json);
  } catch (error) {
    if (error instanceof CloisterError) error.idempotencyKey = key;
    throw error;
  }
}

/** The operation `id` as a method. It takes the ids in its path, any input, and options. */
export function methodOf<Id extends OperationId>(transport: Transport, id: Id): Operations[Id] {
  const route: Route = ROUTES[id];
  const idCount = route.path.split('{').length - 1;
  const method = (...given: unknown[]): Promise<unknown> => {
    const [ids, rest] = [given.slice(0, idCount), given.slice(idCount)];
    const [input, options] = (route.input ? rest : [undefined, ...rest]) as [
      object?,
      (Options | null)?,
    ];
    const sendWith = (it: unknown) => send(transport, route, ids, it, options ?? {});
    return route.isList ? paged(id, input ?? {}, sendWith) : sendWith(input);
  };
  return method as Operations[Id];
}
