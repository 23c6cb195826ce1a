import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { challengePage } from '../sandbox/bank-page.js';

// The browser tests use these servers too, so nothing here may import the test runner.

/**
 * A simulated API on loopback, with a bank's page at `/3ds/<id>`. `route` gives a status and a
 * body. `answer` takes the shopper's answer, and gives the address to which they go next.
 */
export async function startSimulation(route, answer?) {
  const received = [];
  /** `losesReplies` cuts the line after the work. It may be a pattern of requests, as `refuses` is. */
  const behaviour = { losesReplies: false, refuses: undefined };

  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const body = await text(request);
    const [, challenged] = /^\/3ds\/(.+)/.exec(pathname) ?? [];
    if (challenged && method === 'GET')
      return response.writeHead(200, { 'content-type': 'text/html' }).end(challengePage(1, 'EUR'));
    if (challenged) {
      const location = answer(challenged, body === 'answer=approve');
      return response.writeHead(303, { location }).end();
    }

    const line = `${method} ${request.url}`;
    received.push({ line, headers, body });
    const [status, reply] = behaviour.refuses?.test(line)
      ? [403, {}]
      : await route({ method, pathname, searchParams, headers, body });
    const { losesReplies: loses } = behaviour;
    if (loses === true || (loses && loses.test(line))) return response.destroy();
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  return {
    url: `http://127.0.0.1:${port}`,
    challengeUrlOf: (id: string) => `http://localhost:${port}/3ds/${id}`,
    received,
    behaviour,
    close: () => server.close().closeAllConnections(),
  };
}

/** Presses a button of a simulated bank, and gives the address to which the shopper is sent. */
export async function answerAt(challengeUrl: string, answer: 'approve' | 'fail') {
  const init = { method: 'POST', body: new URLSearchParams({ answer }), redirect: 'manual' };
  const reply = await fetch(challengeUrl.replace('localhost', '127.0.0.1'), init);
  return reply.headers.get('location');
}
