import type { FastifyInstance, FastifyRequest } from 'fastify';
import { invalidInput } from '../errors/invalid-input.js';
import { VaultError } from '../errors/vault-error.js';
import { unpack } from './content-encoding.js';
import { parseJsonBody } from './json-body.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Whether the route's body may hold numbers that a double would round. */
    keepsNumbers?: boolean;
  }
  interface FastifyRequest {
    /** Counts this request as so many more, if it has a rate limit. Throws if that is used up. */
    weigh?: (requests: number) => void;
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
  request.weigh?.(Math.floor(bytes.length / BYTES_PER_REQUEST));
  return bytes;
}

/** Makes `server` take JSON, and an empty body of any type. */
export function acceptJson(server: FastifyInstance): void {
  server.decorateRequest('weigh');
  server.removeAllContentTypeParsers();
  server.addContentTypeParser(
    ['application/json', 'application/merge-patch+json'],
    { parseAs: 'buffer' },
    async (request: FastifyRequest, sent: Buffer) =>
      parseJsonBody(await readBytes(request, sent), request.routeOptions.config),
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
