import { isFreeText, type InputKind } from '@cloister/rules';
import { isRecord, numberAsText, patiently } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import { stepsOf } from '../expressions/json-path.js';
import type { Leaf, Shape } from '../expressions/lookalikes.js';
import type { ProxySettings } from './configured/schemas.js';

type Steps = readonly (string | number)[];

/** What a page has sent, and where in it the elements' values stand. */
export interface PageRequest {
  body: unknown;
  elements: readonly { path: Steps; type: InputKind }[];
}

const SHORTEST = 3;
const LONGEST = 36;

const partAt = (node: unknown, path: Steps): unknown =>
  path.reduce((part, step) => (Object(part) as Record<string, unknown>)[step], node);

const startsWith = (path: Steps, start: Steps): boolean =>
  start.every((step, index) => String(step) === String(path[index]));

const pathsOf = (paths: readonly string[]): string[][] =>
  paths.map(stepsOf).filter((steps) => steps !== undefined);

export const publicPathsOf = (proxy: ProxySettings): string[][] =>
  pathsOf(proxy.public_response ?? []);

function leafOf(node: unknown): Leaf | undefined {
  const text = numberAsText(node);
  return typeof text === 'string' ? { text, isNumber: text !== node } : undefined;
}

function leavesIn(node: unknown): Leaf[] {
  if (Array.isArray(node)) return node.flatMap(leavesIn);
  if (isRecord(node)) return Object.entries(node).flat().flatMap(leavesIn);
  return [leafOf(node) ?? []].flat();
}

/** An expiry has none: a token's reply shows it too, and a year is in any timestamp. */
function shapesOf(type: InputKind, value: string): Shape[] {
  if (type === 'date') return [{ kind: type }];
  const { length } = value.replaceAll('-', '');
  if (type === 'expiry' || isFreeText(type) || length < SHORTEST || length > LONGEST) return [];
  if (type === 'iban') return [{ kind: type, length }];
  return [{ kind: 'digits', length, mayStartWithZero: type !== 'cardNumber' }];
}

/** What tells the lookalikes of a request's values. */
function traitsOf({ body, elements }: PageRequest) {
  const values = elements.map(({ type, path }) => ({
    type,
    text: leafOf(partAt(body, path))?.text ?? '',
  }));
  const shapes = values.flatMap(({ type, text }) => shapesOf(type, text));
  const sent = leavesIn(body);
  // A month or a year is no guess. Any other expiry may hold one, as a part of its format.
  for (const { type, text } of values) {
    const isPlain = type === 'expiry' && /^(\d\d?|20\d\d)$/.test(text);
    const index = isPlain ? sent.findIndex((leaf) => leaf.text === text) : -1;
    if (index >= 0) sent.splice(index, 1);
  }
  return {
    shapes: [...new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()],
    freeTexts: values.filter(({ type }) => isFreeText(type)).map(({ text }) => text),
    sent,
  };
}

/** Which keys a page may see. In the private parts that follows from the elements' types alone. */
function keyRuleOf(proxy: ProxySettings, { elements }: PageRequest) {
  const paths = [...publicPathsOf(proxy), ...pathsOf(Object.keys(proxy.allowed_elements ?? {}))];
  const named = new Set([...paths.flat(), ...(proxy.response_keys ?? [])]);
  // A text can look like any key.
  const needsNames = Boolean(proxy.response_keys) || elements.some(({ type }) => isFreeText(type));
  const couldBeValue = (key: string): boolean => !/\p{L}/u.test(key) || /(\d\D*){3}/.test(key);
  return {
    isNamed: (key: string) => named.has(key),
    isWord: (key: string, isPublic: boolean) => (isPublic || !needsNames) && !couldBeValue(key),
  };
}

/** Whether a part is the page's own value of the same name, such as its `amount`. */
function isPagesOwn({ body, elements }: PageRequest, path: Steps, leaf: Leaf): boolean {
  return path.some((_, index) => {
    const place = path.slice(index);
    const isElement = elements.some((element) => startsWith(place, element.path));
    return !isElement && leafOf(partAt(body, place))?.text === leaf.text;
  });
}

/**
 * A destination's reply as the coordinator gets it. The page sees its keys and its public parts, so
 * these must hold no element's value. The private parts are not masked: what an element then made
 * of one would tell the page whether a guess was right.
 */
export async function replyForPage(
  evaluator: Evaluator,
  proxy: ProxySettings,
  request: PageRequest,
  reply: unknown,
): Promise<unknown> {
  if (request.elements.length === 0) return reply;
  const publicPaths = publicPathsOf(proxy);
  const { isNamed, isWord } = keyRuleOf(proxy, request);

  function show(node: unknown, path: Steps, mask: (leaf: Leaf) => string): unknown {
    const listed = publicPaths.filter((steps) => startsWith(path, steps));
    const isPublic = listed.length > 0;
    if (Array.isArray(node)) return node.map((item, index) => show(item, [...path, index], mask));
    if (isRecord(node)) {
      const entries = Object.entries(node).flatMap(([key, part]) => {
        if (!isNamed(key) && !isWord(key, isPublic)) return [];
        const isMasked = isPublic && !isNamed(key) && mask({ text: key, isNumber: false }) !== key;
        const shown = show(part, [...path, key], mask);
        return isMasked ? [] : [[key, shown] as const];
      });
      return Object.fromEntries(entries);
    }
    const leaf = leafOf(node);
    if (!leaf || !isPublic) return node;
    const isListed = listed.some(({ length }) => length === path.length);
    const text = isListed && isPagesOwn(request, path, leaf) ? leaf.text : mask(leaf);
    return text === leaf.text ? node : text;
  }

  // One walk gathers the texts, which are masked together, and a second puts them back.
  const leaves: Leaf[] = [];
  show(reply, [], (leaf) => (leaves.push(leaf), leaf.text));
  const job = { kind: 'lookalikes', ...traitsOf(request), leaves } as const;
  const json = leaves[0] ? await patiently(() => evaluator.edit(job, ['public_response'])) : '[]';
  const masked = (JSON.parse(json) as string[]).values();
  return show(reply, [], () => masked.next().value ?? '');
}
