import { on, once } from 'node:events';
import { createServer } from 'node:http';

/** Serves a merchant's pages on `localhost`, which is another site than the vault's `127.0.0.1`. */
export async function startSite() {
  const files = new Map();
  const server = createServer((request, response) => {
    const file = files.get(new URL(request.url, 'http://localhost').pathname);
    if (file) response.writeHead(200, file.headers).end(file.body);
    else response.writeHead(204).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://localhost:${server.address().port}`;

  return {
    origin,
    /** Returns the file's URL. */
    publish(body, headers = {}) {
      const path = `/${files.size}`;
      files.set(path, {
        body,
        headers: { 'content-type': 'text/html; charset=utf-8', ...headers },
      });
      return origin + path;
    },
    /** Returns the tag that loads the script. */
    script(code) {
      const url = this.publish(code, { 'content-type': 'text/javascript; charset=utf-8' });
      return `<script src="${url}"></script>`;
    },
    /** Resolves once a page asks for `path`. */
    async requestFor(path) {
      for await (const [{ url }] of on(server, 'request')) if (url === path) return;
    },
    close() {
      server.close().closeAllConnections();
    },
  };
}
