import { z } from 'zod';
import type { Server } from '../../platform/index.js';
import { readFont } from './read-font.js';

export function fontRoutes(server: Server, folder: string): void {
  const options = { logLevel: 'warn', schema: { params: z.object({ file: z.string() }) } } as const;

  server.get('/v1/fonts/:file', options, async ({ params }, reply) => {
    const { mediaType, bytes } = await readFont(folder, params.file);
    return reply.type(mediaType).header('cache-control', 'max-age=86400').send(bytes);
  });
}
