import { invalidArgument } from './error.js';

/** The vault reads this as the two braces that it stands for. */
const LITERAL_BRACES = '{{}}';

/** The key of the source that the vault evaluates. It is shared by all copies of this package. */
const SOURCE = Symbol.for('@cloister/node.source');

/** A string that has expressions in it. */
export interface Text {
  readonly isText: true;
}

/** What the vault puts in, and your backend never sees. */
export interface Expression extends Text {
  /** A property of the value, such as a card's `number`. Give several names to go deeper. */
  field(...names: string[]): Expression;
  /** The value after one of the vault's filters, such as `filter('card_exp', 'MM/YY')`. */
  filter(name: string, ...args: (string | number)[]): Expression;
}

const sourceOf = (value: unknown): string | undefined =>
  (value as { [SOURCE]?: string } | null | undefined)?.[SOURCE];

const escaped = (text: string): string => text.replaceAll('{{', LITERAL_BRACES);

/** The text of a value that is no expression. */
export function plainOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return String(value);
  throw invalidArgument(
    'A header, a field of a form and a part of a text must each be a string, a number, a boolean or an expression.',
  );
}

/** `value` as the vault must be sent it, so that only an expression of this package is evaluated. */
export const written = (value: unknown): string => sourceOf(value) ?? escaped(plainOf(value));

/** The same for any JSON. The proxy evaluates names too, and `detokenize` does not. */
export function writtenJson(value: unknown, hasEvaluatedNames: boolean): unknown {
  if (sourceOf(value) !== undefined || typeof value === 'string') return written(value);
  if (typeof value !== 'object' || value === null) return value;
  const again = (member: unknown): unknown => writtenJson(member, hasEvaluatedNames);
  if (Array.isArray(value)) return value.map(again);
  if ('toJSON' in value && typeof value.toJSON === 'function')
    return again((value.toJSON as () => unknown)());
  const nameOf = hasEvaluatedNames ? escaped : String;
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [nameOf(name), again(member)]),
  );
}

function textOf(source: string): Text {
  const refuse = (): never => {
    throw invalidArgument(
      'Only proxy.send and tokens.detokenize take an expression. To put one in a string, use expression.text`…`.',
    );
  };
  const text = {
    isText: true as const,
    [SOURCE]: source,
    [Symbol.toPrimitive]: refuse,
    toJSON: refuse,
  };
  return text;
}

function checked(what: string, value: unknown, pattern: RegExp): string {
  if (typeof value === 'string' && pattern.test(value)) return value;
  throw invalidArgument(`This ${what} cannot be written in an expression.`);
}

function expressionOf(content: string): Expression {
  function filter(name: string, ...args: (string | number)[]): Expression {
    const listed = args.map((it) =>
      Number.isFinite(it) ? it : `'${checked('argument', it, /^[^'\\{}<>&]*$/)}'`,
    );
    const call = [checked('filter', name, /^\w+$/), listed.join(', ')].filter(Boolean).join(': ');
    return expressionOf(`${content} | ${call}`);
  }
  // Double quotes are the last resort, as they would end an attribute of XML.
  const step = (name: string): string =>
    /^[a-z_]\w*$/i.test(name) ? `.${name}` : `["${checked('name', name, /^[^"]+$/)}"]`;
  const field = (...names: string[]): Expression => filter('json', `$${names.map(step).join('')}`);
  return { ...textOf(`{{ ${content} }}`), field, filter };
}

/** An id often comes from a page, so it must not be able to add to the expression. */
const quoted = (id: string): string => `'${checked('id', id, /^[^|{}<>&]+$/)}'`;

/** Writes the expressions of a proxy's request, or of `tokens.detokenize`. */
export const expression = {
  /** A token's data. */
  token: (id: string): Expression => expressionOf(quoted(id)),
  /** A token intent's data. */
  tokenIntent: (id: string): Expression =>
    expressionOf(`token_intent: ${quoted(id)}`).field('data'),
  /** A network token's data. */
  networkToken: (id: string): Expression =>
    expressionOf(`network_token: ${quoted(id)}`).field('data'),
  /** An entry of a pre-configured proxy's `configuration`. */
  config: (name: string): Expression => expressionOf(`config: ${quoted(name)}`),
  /** A tag for a template string that has expressions in it. Its other values stay text. */
  text(strings: TemplateStringsArray, ...values: (Text | string | number)[]): Text {
    let source = '';
    // Plain pieces are escaped together, as each of two could bring one brace.
    let plain = strings[0] ?? '';
    for (const [index, value] of values.entries()) {
      const own = sourceOf(value);
      if (own === undefined) plain += plainOf(value);
      else [source, plain] = [source + escaped(plain) + own, ''];
      plain += strings[index + 1] ?? '';
    }
    return textOf(source + escaped(plain));
  },
};
