import { z } from 'zod';
import { anyJson, stringifyJson, type Server } from '../../platform/index.js';
import type { Detokenize } from './detokenize.js';

export function detokenizeRoutes(server: Server, detokenize: Detokenize): void {
  const options = {
    config: { holdsData: true },
    schema: { body: anyJson, response: { 200: z.unknown() } },
  };
  server.post('/detokenize', options, async (request, reply) => {
    // Fastify would send a result that is a string as it stands, and not as JSON.
    const json = stringifyJson(await detokenize(request.caller, request.body));
    return reply.type('application/json').send(json);
  });
}
