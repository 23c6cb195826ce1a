import type { FastifyInstance, FastifyRequest } from 'fastify';
import { invalidInput } from '../errors/invalid-input.js';
import { VaultError } from '../errors/vault-error.js';
import { rest } from '../pace.js';
import { unpack } from './content-encoding.js';
import { checkJson, parseUnchecked } from './json-body.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Whether the body holds a caller's own values. Their numbers then keep every digit. */
    holdsData?: boolean;
  }
  interface FastifyRequest {
    /** Counts this request as so many more, if it has a rate limit. Throws if that is used up. */
    weigh?: (requests: number) => void;
    /** Each pass over such a body takes tens of milliseconds, so others get a turn in between. */
    hasLargeBody: boolean;
  }
}

const MAX_BODY_BYTES = 1024 * 1024;
/** For the routes that anyone can call. */
export const SMALL_BODY_BYTES = 16 * 1024;
const BYTES_PER_REQUEST = 64 * 1024;

export const bodyTooLarge = ({ routeOptions }: FastifyRequest): VaultError =>
  new VaultError('too_large', `A body may be at most ${routeOptions.bodyLimit} bytes.`);

export const notJson = (): VaultError =>
  new VaultError('unsupported_media_type', 'Send the body as application/json.');

async function unpackBody(request: FastifyRequest, sent: Buffer, encoding: string) {
  const bytes = await unpack(sent, encoding, request.routeOptions.bodyLimit);
  if (typeof bytes !== 'string') return bytes;
  if (bytes === 'too_large') throw bodyTooLarge(request);
  if (bytes === 'damaged')
    throw invalidInput([
      { path: [], message: 'Is damaged, or does not fit its Content-Encoding.' },
    ]);
  throw new VaultError('unsupported_media_type', 'Compress the body with gzip, deflate or br.');
}

/** A request's body, unpacked, and counted against its rate limit. */
export async function readBytes(request: FastifyRequest, sent: Buffer): Promise<Buffer> {
  const encoding = request.headers['content-encoding'];
  const bytes = encoding === undefined ? sent : await unpackBody(request, sent, encoding);
  request.hasLargeBody = bytes.length >= BYTES_PER_REQUEST;
  request.weigh?.(Math.floor(bytes.length / BYTES_PER_REQUEST));
  return bytes;
}

async function readJson(request: FastifyRequest, sent: Buffer): Promise<unknown> {
  const { holdsData } = request.routeOptions.config;
  const body = parseUnchecked(await readBytes(request, sent), holdsData);
  if (request.hasLargeBody) await rest();
  checkJson(body, holdsData);
  if (request.hasLargeBody) await rest();
  return body;
}

/** Makes `server` take JSON, and an empty body of any type. */
export function acceptJson(server: FastifyInstance): void {
  server.decorateRequest('weigh');
  server.decorateRequest('hasLargeBody', false);
  server.addHook('preHandler', ({ hasLargeBody }, _reply, done) => {
    if (hasLargeBody) void rest().then(() => done());
    else done();
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser(
    ['application/json', 'application/merge-patch+json'],
    { parseAs: 'buffer' },
    readJson,
  );
  server.addContentTypeParser('*', { parseAs: 'buffer' }, ({ is404 }, sent, done) =>
    done(sent.length > 0 && !is404 ? notJson() : null),
  );
}

/** Lets the routes that are added to `scope` from now on take a body of the full size. */
export function acceptLargeBodies(scope: FastifyInstance): void {
  scope.addHook('onRoute', (route) => {
    route.bodyLimit ??= MAX_BODY_BYTES;
  });
}
