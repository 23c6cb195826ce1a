import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyBaseLogger } from 'fastify';
import { codeOf } from '../errors/setup-error.js';
import { DEFAULT_HEADERS } from './default-headers.js';
import { PROBLEM_TYPE, problemOf } from './problem.js';

export const MAX_HEADER_BYTES = 16 * 1024;

type Refusal = [status: number, detail: string];

const MALFORMED: Refusal = [400, 'The request is not valid HTTP/1.1.'];
const REFUSALS: Partial<Record<string, Refusal>> = {
  HPE_HEADER_OVERFLOW: [431, `The URL and headers may be at most ${MAX_HEADER_BYTES} bytes.`],
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'The request took too long to arrive.'],
};

/** Node marks a socket with the response that it is sending, and offers no other way to ask. */
type HttpSocket = Socket & { _httpMessage?: ServerResponse | null };

/** Answers bytes that never became a request. `error` holds those bytes, so it is not logged. */
export function refuseConnection(log: FastifyBaseLogger, error: Error, socket: HttpSocket): void {
  const code = codeOf(error);
  if (code !== 'ECONNRESET' && socket.writable && !socket._httpMessage?.headersSent) {
    const [status, detail] = REFUSALS[code ?? ''] ?? MALFORMED;
    const reqId = randomUUID();
    log.warn({ reqId, status, code }, 'A request could not be read');

    const problem = problemOf(status, detail, reqId);
    const body = JSON.stringify(problem);
    const headers = Object.entries({
      ...DEFAULT_HEADERS,
      'content-type': PROBLEM_TYPE,
      'content-length': Buffer.byteLength(body),
      connection: 'close',
    }).map(([name, value]) => `${name}: ${value}`);
    socket.write([`HTTP/1.1 ${status} ${problem.title}`, ...headers, '', body].join('\r\n'));
  }
  socket.destroy();
}
