import type { Server } from '../http/server.js';
import type { SendOnce } from '../idempotency/send-once.js';
import type { Applications } from './applications.js';
import { applicationRequestSchema } from './schemas.js';

export function applicationRoutes(
  server: Server,
  applications: Applications,
  sendOnce: SendOnce,
): void {
  server.post('/applications', { schema: { body: applicationRequestSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => applications.create(tx, request.caller, request.body)),
  );
}
