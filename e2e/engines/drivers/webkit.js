import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';

/** WebDriver, "Keyboard actions". */
const KEY_CODES = {
  Backspace: '\uE003',
  End: '\uE010',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
  Delete: '\uE017',
};

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function end(child) {
  if (child.kill()) await once(child, 'exit');
}

/** WebKitGTK has no headless mode. Xvfb picks a free display, and names it once it is ready. */
async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1024x768x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(server, 'spawn');
  for await (const number of server.stdout.iterator({ destroyOnReturn: false }))
    return { server, name: `:${String(number).trim()}` };
  throw new Error('Xvfb stopped before it opened a display.');
}

function keyActions(chords) {
  const action = (type) => (key) => ({ type, value: KEY_CODES[key] ?? key });
  return chords.flatMap((keys) => [
    ...keys.map(action('keyDown')),
    ...keys.toReversed().map(action('keyUp')),
  ]);
}

/** Starts the system's WebKitGTK, over classic WebDriver. */
export async function startWebKit(proxy) {
  const display = await startDisplay();
  const home = mkdtempSync(join(tmpdir(), 'cloister-webkit-'));
  const port = await freePort();
  const proxyUrl = `http://${proxy.host}:${proxy.port}`;
  const server = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: display.name,
      // The tests need no GPU, desktop or media plug-ins, and looking for them is slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
      GST_PLUGIN_SYSTEM_PATH_1_0: '',
      GSETTINGS_BACKEND: 'memory',
      // WebDriver's `noProxy` capability crashes one start of WebKitGTK 2.50 in five.
      GIO_USE_PROXY_RESOLVER: 'libproxy',
      http_proxy: proxyUrl,
      https_proxy: proxyUrl,
      no_proxy: 'localhost,127.0.0.1',
    },
  });

  async function request(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    // The driver waits for ever on a browser that has died.
    const signal = AbortSignal.timeout(60_000);
    const response = await fetch(url, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  async function stop() {
    await end(server);
    await end(display.server);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }

  async function openSession() {
    await expect(() => request('GET', '/status')).toPass({ timeout: 20_000 });
    const { sessionId } = await request('POST', '/session', { capabilities: {} });
    return `/session/${sessionId}`;
  }

  const session = await openSession().catch(async (error) => {
    await stop();
    throw error;
  });
  const command = (path, body) => request('POST', session + path, body);
  const perform = (source) => command('/actions', { actions: [{ id: source.type, ...source }] });
  const run = (script, ...args) =>
    command('/execute/sync', { script: `return (${script})(...arguments)`, args });

  return {
    open: (url) => command('/url', { url }),
    run,
    async runInFrame(selector, script, ...args) {
      const id = await command('/element', { using: 'css selector', value: selector });
      await command('/frame', { id });
      return run(script, ...args).finally(() => command('/frame', { id: null }));
    },
    clickAt: ({ x, y }) =>
      perform({
        type: 'pointer',
        parameters: { pointerType: 'mouse' },
        actions: [
          { type: 'pointerMove', x, y },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    press: (chords) => perform({ type: 'key', actions: keyActions(chords) }),
    close: () => request('DELETE', session).finally(stop),
  };
}
