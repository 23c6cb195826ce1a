import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../apps/vault/dist/cli.js', import.meta.url));

/** A real `cloister dev` with a data folder of its own. It keeps its ports across restarts. */
export class DevVault {
  dataDir = mkdtempSync(join(tmpdir(), 'cloister-e2e-'));
  /** All that it has printed since it became ready. The banner before that shows the keys. */
  log = '';
  /** Variables for its next start. */
  environment = {};
  #process;

  constructor(command = [process.execPath, CLI, 'dev'], cwd = undefined) {
    this.command = command;
    this.cwd = cwd;
    // npx runs the vault under a shell that passes no signal on, so its whole group gets them.
    this.isWrapped = command[0] !== process.execPath;
  }

  async start() {
    const portOf = (url) => (url ? new URL(url).port : '0');
    const [program, ...args] = this.command;
    const child = spawn(program, args, {
      cwd: this.cwd,
      detached: this.isWrapped,
      env: {
        ...process.env,
        ...this.environment,
        DATABASE_URL: undefined,
        CLOISTER_DATA_DIR: this.dataDir,
        CLOISTER_PORT: portOf(this.url),
        CLOISTER_DEMO_PORT: portOf(this.demoUrl),
      },
    });
    this.#process = child;

    let banner = '';
    await new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`cloister dev stopped:\n${banner}`)));
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
          if (banner.includes('key_management_')) this.log += chunk;
          else banner += chunk;
          if (banner.includes('key_management_')) resolve();
        });
      }
    });
    return Object.assign(this, JSON.parse(readFileSync(join(this.dataDir, 'dev.json'), 'utf8')));
  }

  async stop() {
    const child = this.#process;
    this.#process = undefined;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
    process.kill(this.isWrapped ? -child.pid : child.pid);
    await once(child, 'close');
  }

  async dispose() {
    await this.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  async call(method, path, { key = this.privateKey, body, headers } = {}) {
    const response = await fetch(this.url + path, {
      method,
      headers: {
        ...headers,
        authorization: `Bearer ${key}`,
        ...(body && { 'content-type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
    return text && JSON.parse(text);
  }

  /** A token's data in the clear. */
  async reveal(id) {
    return (await this.call('GET', `/tokens/${id}`)).data;
  }

  /** Lets a session read one token, as a merchant's backend would. */
  authorizeSession(nonce, { tokenId, transform = 'reveal', expires_at }) {
    const conditions = [{ attribute: 'id', operator: 'equals', value: tokenId }];
    const rules = [{ priority: 1, conditions, transform, permissions: ['token:read'] }];
    return this.call('POST', '/sessions/authorize', { body: { nonce, rules, expires_at } });
  }

  /** Pays a session as its page would, with consent to save the card. */
  async payAsPage({ client_token }, number) {
    const { key, secret } = JSON.parse(Buffer.from(client_token.slice(3), 'base64url'));
    const data = { number, expiration_month: 12, expiration_year: 2040, cvc: '123' };
    const intent = await this.call('POST', '/token-intents', {
      key,
      body: { type: 'card', data },
    });
    return this.call('POST', '/checkout/client/payments', {
      key: secret,
      body: { token_intent_id: intent.id, save_card: true },
      headers: { 'idempotency-key': randomUUID() },
    });
  }

  async createPublicKey(settings) {
    const body = {
      name: 'Test shop',
      type: 'public',
      permissions: ['token:create'],
      allowed_origins: ['http://localhost:*'],
      ...settings,
    };
    return (await this.call('POST', '/applications', { key: this.managementKey, body })).key;
  }
}
