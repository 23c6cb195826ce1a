import { VaultError, type Message } from '../../platform/index.js';
import { hasPlaceholder } from '../detokenize/placeholders.js';
import type { Pending, Substitution } from '../detokenize/substitution.js';
import { prepareBody } from './bodies/body.js';
import { headerValue } from './headers.js';

const MAX_FILLED_BYTES = 4 * 1024 * 1024;

function prepareHeader(name: string, value: string, substitution: Substitution): Pending<string> {
  if (!hasPlaceholder(value)) return () => value;
  const path = ['headers', name];
  const filled = substitution.text(value, path);
  return () => headerValue(filled(), path);
}

/** Loads what the expressions in a request's headers and body name, ready to be put in. */
export async function fillRequest(
  request: Message,
  substitution: Substitution,
): Promise<Pending<Message>> {
  const body = prepareBody(request, substitution);
  const headers = Object.entries(request.headers).map(
    ([name, value]) => [name, prepareHeader(name, value, substitution)] as const,
  );
  await substitution.load();

  return () => {
    const filled = body();
    if (filled.length > MAX_FILLED_BYTES) {
      const message = `With its values, a body may be at most ${MAX_FILLED_BYTES} bytes.`;
      throw new VaultError('too_large', message);
    }
    return {
      headers: Object.fromEntries(headers.map(([name, value]) => [name, value()])),
      body: filled,
    };
  };
}
