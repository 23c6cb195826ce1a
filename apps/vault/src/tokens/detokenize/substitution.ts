import { invalidInput, isRecord, type Path } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import { textOf } from '../expressions/text.js';
import { splitPlaceholders, type Placeholder } from './placeholders.js';
import { parseReference, UNKNOWN_ID, type SourceName, type Sources } from './sources.js';

const MAX_IDS = 1000;
const MAX_PLACEHOLDERS = 10_000;

/** Gives its value once the substitution has loaded. */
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
    if (Object.hasOwn(variables, /^\w+(?=$|[.[])/.exec(head)?.[0] ?? '')) {
      return () => evaluator.evaluate(`{{ ${head} ${filters} }}`, variables, path);
    }
    const { source, id, pick } = parseReference(head);
    want(source, id, path);
    return () => {
      const value = found.get(source)?.get(id);
      if (value === undefined) throw refusal(path, UNKNOWN_ID[source]);
      return evaluator.evaluate(`{{ ${pick} ${filters} }}`, { ...variables, value }, path);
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

  function json(node: unknown, path: Path): Pending<unknown> {
    if (typeof node === 'string') return string(node, path);
    if (Array.isArray(node)) {
      const items = node.map((item, index) => json(item, [...path, index]));
      return () => items.map((item) => item());
    }
    if (!isRecord(node)) return () => node;
    const members = Object.keys(node).map((key) => [key, json(node[key], [...path, key])] as const);
    return () => Object.fromEntries(members.map(([key, member]) => [key, member()]));
  }

  return {
    text: (text, path, escaping) => join(splitPlaceholders(text, escaping?.decode), path, escaping),
    json,
    async load() {
      for (const [source, ids] of wanted) found.set(source, await sources[source]?.([...ids]));
    },
  };
}
