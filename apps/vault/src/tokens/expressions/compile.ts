import { LiquidError, Output, TypeGuards, type Template, type Value } from 'liquidjs';
import { LRUCache } from 'lru-cache';
import { engine } from './engine.js';
import { ExpressionError } from './expression-error.js';
import { FILTERS } from './filters/index.js';
import { isDirectPath } from './json-path.js';

export const MAX_EXPRESSION_LENGTH = 2000;

export interface Compiled {
  templates: Template[];
  /** Set if the template is one output and nothing else. */
  lone: Value | undefined;
  /** Set if that output is a plain path such as `data.number`, which needs no render. */
  path: string[] | undefined;
  /** Whether it is sure to end soon. Others run under a watchdog, which costs a thread. */
  isQuick: boolean;
  /** The keys that its outputs encrypt with. They are opened beforehand, as a render cannot wait. */
  keyNames: string[];
}

/** Liquid's filters that are common in fingerprints and indexes, and linear in their input. */
const QUICK_FILTERS = new Set([
  ...Object.keys(FILTERS),
  ...'append prepend upcase downcase slice first last size default'.split(' '),
]);

/** Linear only while what they search for is short. */
const SEARCHING_FILTERS = new Set(['remove', 'replace', 'split']);
const isShortLiteral = (arg: unknown) => TypeGuards.isQuotedToken(arg) && arg.content.length <= 8;

const PLAIN_PATH = /^\{\{ *(data(?:\.[a-z_]+)*) *\}\}$/;

const cache = new LRUCache<string, Compiled>({
  max: 1000,
  maxSize: 200_000,
  sizeCalculation: (_compiled, template) => template.length + 1,
});

function isQuickFilter({ name, args }: Value['filters'][number]): boolean {
  if (SEARCHING_FILTERS.has(name)) return args.every(isShortLiteral);
  if (name !== 'json') return QUICK_FILTERS.has(name);
  return TypeGuards.isQuotedToken(args[0]) && isDirectPath(args[0].content);
}

function isQuick(template: Template): boolean {
  if (!(template instanceof Output)) return TypeGuards.isHTMLToken(template.token);
  return template.value.initial.postfix.length === 1 && template.value.filters.every(isQuickFilter);
}

/** Only a name in quotes counts, so that no data can choose the key. */
function keyNamesOf(template: Template): string[] {
  if (!(template instanceof Output)) return [];
  return template.value.filters.flatMap(({ name, args: [key] }) =>
    name === 'fpe_encrypt' && TypeGuards.isQuotedToken(key) ? [key.content] : [],
  );
}

/** Liquid's own message quotes the template, which may hold a value. */
function explain(error: unknown): ExpressionError {
  if (!LiquidError.is(error)) return new ExpressionError('Is not valid Liquid.');
  const where = `at character ${error.token.begin + 1}`;
  const [, kind, name = ''] =
    /^(?:undefined )?(filter|tag):? "?([^\s",]*)/.exec(error.message) ?? [];
  if (!kind || !/^undefined filter|^tag "[^"]*" not found/.test(error.message)) {
    return new ExpressionError(`Has a syntax error ${where}.`);
  }
  const named = /^[a-z_]{1,30}\d{0,2}$/.test(name) ? `, ${name},` : '';
  return new ExpressionError(`Has an unknown ${kind}${named} ${where}.`);
}

function parse(template: string): Compiled {
  try {
    const templates = engine.parse(template);
    const [first] = templates;
    const lone = templates.length === 1 && first instanceof Output ? first.value : undefined;
    const keyNames = [...new Set(templates.flatMap(keyNamesOf))];
    const path = PLAIN_PATH.exec(template)?.[1]?.split('.');
    return { templates, lone, path, isQuick: templates.every(isQuick), keyNames };
  } catch (error) {
    throw explain(error);
  }
}

/** Parses `template`, or finds it among those parsed lately. */
export function compile(template: string): Compiled {
  if (template.length > MAX_EXPRESSION_LENGTH) {
    throw new ExpressionError(
      `An expression may have at most ${MAX_EXPRESSION_LENGTH} characters.`,
    );
  }
  let compiled = cache.get(template);
  if (!compiled) cache.set(template, (compiled = parse(template)));
  return compiled;
}
