import { Socket, type SocketConnectOpts } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import type { Host } from '../url/hosts.js';
import type { Target } from '../url/target.js';
import { createLogin } from './login.js';

/** Goes to its own address, whichever the driver gives, which is only a name for TLS to send. */
export class AimedSocket extends Socket {
  constructor(private readonly destination: SocketConnectOpts) {
    super();
  }

  override connect(): this {
    return super.connect(this.destination);
  }
}

interface Route {
  host: Host;
  socket: AimedSocket;
  /** None for plain text. */
  tls?: ConnectionOptions;
}

/** An address is never sent as a server's name. */
const NO_NAME = '0.0.0.0';

const numberOf = (text?: string) => Math.max(0, Number(text)) || undefined;

/** Signs in over one socket. `extra` is what the pool asks of the driver. */
export async function openSession(
  target: Target,
  { host, socket, tls }: Route,
  extra: pg.ClientConfig,
): Promise<pg.Client> {
  const { user, database, parameters } = target;
  const login = createLogin(target, host, tls !== undefined);
  const config = {
    ...extra,
    stream: () => socket,
    host: parameters.sslsni === '0' ? NO_NAME : host.name,
    port: host.port,
    user,
    database,
    password: login.password,
    options: parameters.options,
    application_name: parameters.application_name,
    fallback_application_name: parameters.fallback_application_name ?? 'cloister',
    keepAlive: Number(parameters.keepalives) !== 0,
    keepAliveInitialDelayMillis: (numberOf(parameters.keepalives_idle) ?? 0) * 1000,
    ssl: tls ?? false,
    sslnegotiation: tls && parameters.sslnegotiation === 'direct' ? 'direct' : 'postgres',
    enableChannelBinding: tls !== undefined && parameters.channel_binding === 'require',
    // These two are node-postgres's own.
    lock_timeout: numberOf(parameters.lock_timeout),
    query_timeout: numberOf(parameters.query_timeout) ?? extra.query_timeout,
  } as const;
  const client = new pg.Client(config);
  // Without a listener, a lost connection would end the process. Its next query reports the loss.
  client.on('error', () => undefined);
  login.watch(client.connection);
  await client.connect();
  login.confirm();
  return client;
}
