import { expect, onTestFinished } from 'vitest';
import type { Server } from '../../src/platform/http/server.js';
import { OPERATIONS } from '../../src/platform/openapi/operations.js';
import { TOKEN_TYPES } from '../../src/tokens/types/index.js';

/** Larger replies are the same shapes many times over. */
const MAX_CHECKED_LENGTH = 200_000;

/** The paths of what `sent` has and a schema has dropped. */
function undeclared(sent: unknown, kept: unknown, path = ''): string[] {
  if (typeof sent !== 'object' || sent === null) return [];
  return Object.entries(sent).flatMap(([name, value]) =>
    kept?.[name] === undefined && name !== '__proto__'
      ? [`${path}.${name} is not declared`]
      : undeclared(value, kept[name], `${path}.${name}`),
  );
}

/** No schema can say what a mask of a token's own makes of its data. */
function withoutOwnMasks(json: unknown) {
  for (const token of [json, ...(Array.isArray(json?.data) ? json.data : [])]) {
    const isDefault =
      JSON.stringify(token?.mask) === JSON.stringify(TOKEN_TYPES[token?.type]?.mask);
    if (token?.containers && !isDefault) delete token.data;
  }
  return json;
}

/** Fails the test if any success of `server` is not as its route describes it. */
export function checkReplies(server: Server): void {
  const flaws: string[] = [];
  server.addHook('onSend', ({ method, routeOptions }, { statusCode }, payload, done) => {
    done(null, payload);
    const route = `${method} ${routeOptions.url?.replace(/:(\w+)/g, '{$1}')}`;
    const operation = OPERATIONS[route];
    if (statusCode >= 300 || !operation || operation[2]?.media) return;
    const schema = routeOptions.schema?.response?.[statusCode];
    if (!schema) return void flaws.push(`${route}: ${statusCode} is not declared`);
    if (!(payload?.length <= MAX_CHECKED_LENGTH) || statusCode === 204) return;

    const sent = withoutOwnMasks(JSON.parse(payload));
    const { data, error } = schema.safeParse(sent);
    const found = error ? [JSON.stringify(error.issues)] : undeclared(sent, data);
    flaws.push(...found.map((flaw) => `${route}: ${flaw}`));
  });
  onTestFinished(() => expect(flaws).toEqual([]));
}
