import type { Server } from '../http/server.js';
import type { SendCreated } from '../idempotency/send-created.js';
import type { Applications } from './applications.js';
import { applicationRequestSchema } from './schemas.js';

export function applicationRoutes(
  server: Server,
  applications: Applications,
  sendCreated: SendCreated,
): void {
  server.post('/applications', { schema: { body: applicationRequestSchema } }, (request, reply) =>
    sendCreated(reply, (tx) => applications.create(tx, request.caller, request.body)),
  );
}
