import { z } from 'zod';
import { VaultError, type Server } from '../../platform/index.js';
import { quiet, READABLE_BY_ALL, SCRIPT } from '../assets/public-route.js';
import { createResource, sendResource, type Resource } from '../assets/resource.js';
import type { Scripts } from './scripts.js';

const PINNED = { ...SCRIPT, 'cache-control': 'public, max-age=31536000, immutable' };

const withRelease = { ...quiet, schema: { params: z.object({ release: z.string() }) } };

const pinSchema = z
  .object({ version: z.string(), path: z.string(), integrity: z.string() })
  .meta({ id: 'ScriptPin' });

export function scriptRoutes(server: Server, scripts: Scripts): void {
  const { kind } = scripts;
  const { name, version, integrity, source } = scripts.current;
  const latest = createResource(source, SCRIPT);
  // Only scripts that exist get in, so this grows by one an upgrade at most.
  const pinned = new Map<string, Promise<Resource>>();

  async function load(wanted: string): Promise<Resource> {
    const found = await scripts.find(wanted);
    if (found === undefined) {
      throw new VaultError(
        'not_found',
        `This vault has never served that script. /v1/${kind}.json names the current one.`,
      );
    }
    const resource = pinned.get(wanted) ?? createResource(found, PINNED);
    pinned.set(wanted, resource);
    return resource;
  }

  server.get(`/v1/${kind}.js`, quiet, async (_request, reply) => sendResource(reply, await latest));

  server.get(
    `/v1/${kind}.json`,
    { ...quiet, schema: { response: { 200: pinSchema } } },
    (_request, reply) => {
      reply.headers(READABLE_BY_ALL);
      return { version, path: `/v1/${name}`, integrity };
    },
  );

  server.get(`/v1/${kind}-:release`, withRelease, async ({ params }, reply) => {
    const wanted = `${kind}-${params.release}`;
    return sendResource(reply, await (pinned.get(wanted) ?? load(wanted)));
  });
}
