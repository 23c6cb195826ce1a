import { invalidInput, isRecord, type Path } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import { textOf } from '../expressions/text.js';
import { hasPlaceholder, splitPlaceholders, type Placeholder } from './placeholders.js';
import { parseReference, UNKNOWN_ID, type SourceName, type Sources } from './sources.js';

const MAX_IDS = 1000;
const MAX_PLACEHOLDERS = 10_000;

/** Gives its value once the substitution has loaded. It may be postponed. */
export type Pending<Value> = () => Value;

/** How a format writes a value, and reads the content of a placeholder. */
export interface Escaping {
  escape(value: string): string;
  decode?: (content: string) => string;
}

/**
 * Replaces the expressions in one request, in three steps: note every text, `load` what they name,
 * and call what was pending. A value is put in once and never read again, so it stays data.
 */
export interface Substitution {
  text(text: string, path: Path, escaping?: Escaping): Pending<string>;
  /** For any JSON. A string that is one expression alone takes the type of its value. */
  json(node: unknown, path: Path): Pending<unknown>;
  load(): Promise<void>;
  /** What has been put in from tokens and secrets, and the data that it was taken from. */
  secrets(): unknown[];
}

const refusal = (path: Path, message: string) => invalidInput([{ path, message }]);

/** `variables` are read as plain Liquid, as in `{{ res.card.number }}`, and by filters' arguments. */
export function createSubstitution(
  evaluator: Evaluator,
  sources: Sources,
  variables: object = {},
): Substitution {
  const wanted = new Map<SourceName, Set<string>>();
  const found = new Map<SourceName, ReadonlyMap<string, unknown> | undefined>();
  const secrets = new Set<unknown>();
  const counts = { ids: 0, placeholders: 0 };

  function want(source: SourceName, id: string, path: Path): void {
    if (!sources[source]) throw refusal(path, `An expression here cannot name a ${source}.`);
    const ids = wanted.get(source) ?? new Set();
    if (!ids.has(id) && ++counts.ids > MAX_IDS) {
      throw refusal([], `May name at most ${MAX_IDS} tokens.`);
    }
    wanted.set(source, ids.add(id));
  }

  function note({ head, filters }: Placeholder, path: Path): Pending<unknown> {
    if (++counts.placeholders > MAX_PLACEHOLDERS) {
      throw refusal([], `May hold at most ${MAX_PLACEHOLDERS} expressions.`);
    }
    const nth = counts.placeholders;
    if (Object.hasOwn(variables, /^\w+(?=$|[.[])/.exec(head)?.[0] ?? '')) {
      return () => evaluator.evaluate(`{{ ${head} ${filters} }}`, variables, path, nth);
    }
    const { source, id, pick } = parseReference(head);
    want(source, id, path);
    let done: { value: unknown; output: unknown } | undefined;
    return () => {
      const value = found.get(source)?.get(id);
      if (value === undefined) throw refusal(path, UNKNOWN_ID[source]);
      // A postponed request comes by here again, and may have thousands of these.
      if (done?.value === value) return done.output;
      // Without a filter, nothing reads the variables, which a thread would have to be sent.
      const scope = filters ? { ...variables, value } : { value };
      const output = evaluator.evaluate(`{{ ${pick} ${filters} }}`, scope, path, nth);
      done = { value, output };
      if (source === 'transform_identifier') return output;
      secrets.add(isRecord(value) ? value.data : value);
      if (!isRecord(output)) secrets.add(output);
      return output;
    };
  }

  function join(parts: (string | Placeholder)[], path: Path, escaping?: Escaping): Pending<string> {
    const pieces = parts.map((part) => {
      if (typeof part === 'string') return () => part;
      const value = note(part, path);
      return () => (escaping ? escaping.escape(textOf(value())) : textOf(value()));
    });
    return () => pieces.map((piece) => piece()).join('');
  }

  function string(text: string, path: Path): Pending<unknown> {
    const parts = splitPlaceholders(text);
    const [first] = parts;
    if (parts.length !== 1 || typeof first !== 'object') return join(parts, path);
    const value = note(first, path);
    return () => value() ?? null;
  }

  /** Undefined for a part with no expression in it, which is passed on as it is. */
  function noteJson(node: unknown, path: PropertyKey[]): Pending<unknown> | undefined {
    if (typeof node === 'string') return hasPlaceholder(node) ? string(node, [...path]) : undefined;
    if (!Array.isArray(node) && !isRecord(node)) return undefined;
    const changes: [PropertyKey, Pending<unknown>][] = [];
    for (const key of Array.isArray(node) ? node.keys() : Object.keys(node)) {
      path.push(key);
      const member = noteJson(Reflect.get(node, key), path);
      path.pop();
      if (member) changes.push([key, member]);
    }
    if (changes.length === 0) return undefined;
    return () =>
      Object.assign(
        Array.isArray(node) ? [...(node as unknown[])] : { ...node },
        Object.fromEntries(changes.map(([key, member]) => [key, member()])),
      );
  }

  return {
    text: (text, path, escaping) => join(splitPlaceholders(text, escaping?.decode), path, escaping),
    json: (node, path) => noteJson(node, [...path]) ?? (() => node),
    secrets: () => [...secrets],
    async load() {
      for (const [source, ids] of wanted) found.set(source, await sources[source]?.([...ids]));
    },
  };
}
