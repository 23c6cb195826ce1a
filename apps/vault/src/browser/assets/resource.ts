import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';

/** Best first. */
const ENCODINGS = ['br', 'gzip'] as const;

/** A cacheable reply, compressed ahead of time. */
export interface Resource {
  headers: Record<string, string> & { etag: string };
  bodies: Record<(typeof ENCODINGS)[number] | 'identity', Buffer>;
}

/** Covers the headers, so that a new policy is a new resource. Weak, as the encodings share it. */
function tagOf(headers: Record<string, string>, content: Buffer | string): string {
  const digest = createHash('sha256').update(JSON.stringify(headers)).update(content);
  return `W/"${digest.digest('base64url')}"`;
}

export async function createResource(
  text: string,
  headers: Record<string, string>,
): Promise<Resource> {
  const identity = Buffer.from(text);
  const [br, gzipped] = await Promise.all([
    promisify(brotliCompress)(identity),
    // Less memory means shorter blocks, which suit a mix of code, digits and CSS.
    promisify(gzip)(identity, { level: constants.Z_BEST_COMPRESSION, memLevel: 6 }),
  ]);
  const etag = tagOf(headers, identity);
  return {
    headers: {
      'cache-control': 'max-age=300',
      ...headers,
      etag,
      vary: 'Accept-Encoding',
    },
    bodies: { identity, br, gzip: gzipped },
  };
}

/** The same bodies, with more headers. */
export function withHeaders({ headers, bodies }: Resource, more: Record<string, string>): Resource {
  return { headers: { ...headers, ...more, etag: tagOf(more, headers.etag) }, bodies };
}

const listItems = (header = '') => header.split(',').map((item) => item.trim());

function chooseEncoding(acceptEncoding: string | undefined) {
  const accepted = listItems(acceptEncoding?.toLowerCase())
    .filter((item) => !/;\s*q=0(\.0*)?$/.test(item))
    .map((item) => item.split(/[\s;]/)[0]);
  return ENCODINGS.find((encoding) => accepted.includes(encoding));
}

/** Sends `resource` in the best encoding that the client takes, or 304 if the client has it. */
export function sendResource(reply: FastifyReply, { headers, bodies }: Resource): FastifyReply {
  const asked = reply.request.headers;
  reply.headers(headers);
  if (listItems(asked['if-none-match']).includes(headers.etag)) return reply.code(304).send();

  const encoding = chooseEncoding(asked['accept-encoding']);
  if (encoding) reply.header('content-encoding', encoding);
  return reply.send(bodies[encoding ?? 'identity']);
}
