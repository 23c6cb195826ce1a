import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const PACKET_BYTES = 1460;

/**
 * One slow line between the browser and every server. The browser's own throttling is set for each
 * frame's process, and so misses the first request of a cross-site frame.
 */
export class SlowLink {
  /** Each response so far, with when it was asked for and when its last byte was sent. */
  log = [];
  #freeAt = 0;
  #servers = [];

  constructor({ latencyMs, bitsPerSecond }) {
    this.latencyMs = latencyMs;
    this.msPerByte = 8000 / bitsPerSecond;
  }

  /** Returns an origin with the same host name, which serves `origin` over this line. */
  async relay(origin) {
    const { hostname, port } = new URL(origin);
    const server = createServer((request, response) => {
      this.#pass(request, response, port).catch((error) => response.destroy(error));
    });
    this.#servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://${hostname}:${server.address().port}`;
  }

  close() {
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  async #pass(request, response, port) {
    const askedAt = performance.now();
    const { method, url: path, headers } = request;
    const outgoing = request.pipe(forward({ host: '127.0.0.1', port, method, path, headers }));
    const [reply] = await once(outgoing, 'response');
    const body = await buffer(reply);
    await sleep(this.latencyMs);

    const headerBytes = reply.rawHeaders.join('\r\n').length;
    let sentAt = await this.#transmit(headerBytes, performance.now());
    response.writeHead(reply.statusCode, reply.rawHeaders);
    for (let start = 0; start < body.length; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      sentAt = await this.#transmit(packet.length, sentAt);
      response.write(packet);
    }
    response.end();
    this.log.push({ path, bytes: headerBytes + body.length, askedAt, sentAt });
  }

  /** Takes a turn on the line. Turns follow a schedule, so that late timers do not add up. */
  async #transmit(bytes, readyAt) {
    const sentAt = (this.#freeAt = Math.max(this.#freeAt, readyAt) + bytes * this.msPerByte);
    const wait = sentAt - performance.now();
    if (wait > 0) await sleep(wait);
    return sentAt;
  }
}
