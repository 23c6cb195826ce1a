import { isPlainObject, isString, randomId } from '@cloister/protocol';
import type { InputKind } from '@cloister/rules';
import { FrameError, misconfigured } from '../frame-error.js';
import { fill, requestOf, signatureOf, type Call } from './call.js';
import type { RevealedValues } from './revealed-values.js';
import type { CallVault } from './vault-port.js';

export const PROXY_PATH = '/v1/frames/proxy';

/** The names and indexes that lead to a part of some JSON. */
type Steps = readonly (string | number)[];

/** What the coordinator sends to `PROXY_PATH`. */
export interface ProxyCall {
  method: 'POST' | 'PUT' | 'PATCH';
  proxy_key: string;
  body: unknown;
  /** Where in `body` the elements' values stand. */
  elements: { path: Steps; type: InputKind }[];
}

/** The destination's answer, and the parts of it that the page may read. */
export interface ProxyAnswer {
  status: number;
  body: unknown;
  public_paths: Steps[];
}

function readRequest(given: unknown): { proxyKey: string; body: unknown } {
  const { proxyKey, body, ...others } = isPlainObject(given) ? given : {};
  const [other] = Object.keys(others);
  if (other !== undefined) {
    throw misconfigured(
      `A page cannot set "${other}". It passes proxyKey and body, and the proxy's own settings decide the rest.`,
    );
  }
  if (isString(proxyKey) && body !== undefined) return { proxyKey: proxyKey.trim(), body };
  throw misconfigured('Pass { proxyKey, body }, with the key of a pre-configured proxy.');
}

/** `references`, which has the shape of `value`, with what `path` leads to in the clear. */
function disclose(references: unknown, value: unknown, [step, ...rest]: Steps): unknown {
  if (step === undefined) return value;
  const [parts, shown] = [value, references] as [Record<string, unknown>, Record<string, unknown>];
  const isThere = typeof value === 'object' && value !== null && Object.hasOwn(parts, step);
  if (isThere) shown[step] = disclose(shown[step], parts[step], rest);
  return references;
}

/** Sends elements' values through a pre-configured proxy, once each. */
export class ProxyCalls {
  readonly #underWay = new Map<string, Promise<object>>();
  #latest: { signature: string; outcome: Promise<object> } | undefined;

  constructor(
    private readonly callVault: CallVault,
    private readonly revealed: RevealedValues,
  ) {}

  /** A repeat of a call that is under way, or comes of a double click, shares the first's outcome. */
  send(method: ProxyCall['method'], call: Call): Promise<object> {
    const { proxyKey, body } = readRequest(call.body);
    const elements: ProxyCall['elements'] = [];
    const filled = fill({
      ...requestOf('proxy', { ...call, body }),
      onFill: ([, ...path], type) => elements.push({ path, type }),
    });

    const signature = signatureOf(method, call);
    const isSecondClick = call.isDoubleClick && this.#latest?.signature === signature;
    const earlier = isSecondClick ? this.#latest?.outcome : this.#underWay.get(signature);
    if (earlier) return earlier;
    const message = { method, proxy_key: proxyKey, body: filled, elements };
    const outcome = this.#forward(message, call.timeoutMs).finally(() =>
      this.#underWay.delete(signature),
    );
    this.#underWay.set(signature, outcome);
    this.#latest = { signature, outcome };
    return outcome;
  }

  async #forward(body: ProxyCall, timeoutMs: number): Promise<object> {
    const route = { method: 'POST', path: PROXY_PATH, isSentOnce: true } as const;
    const call = { ...route, body, idempotencyKey: randomId(), timeoutMs };
    const answer = (await this.callVault(call)) as ProxyAnswer;
    const { status } = answer;
    const isMixed = body.elements.some(({ type }) => type === 'accountNumber' || type === 'text');
    const data = answer.public_paths.reduce<unknown>(
      (references, path) => disclose(references, answer.body, path),
      this.revealed.hold(answer.body, isMixed ? 'mixedReply' : 'reply'),
    );
    if (status < 300) return { status, data };
    const message = `The proxy's destination answered with status ${status}.`;
    throw new FrameError({ code: 'API_ERROR', message, status, data });
  }
}
