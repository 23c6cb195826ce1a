import type { Server } from '../http/server.js';

export function healthRoutes(server: Server, check: () => Promise<void>): void {
  server.get('/health', { logLevel: 'warn' }, async () => {
    await check();
    return { status: 'ok' };
  });
}
