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

/** `value` as the vault must be sent it, so that only an expression of this package is evaluated. */
export function written(value: unknown): unknown {
  return (
    sourceOf(value) ?? (typeof value === 'string' ? value.replaceAll('{{', LITERAL_BRACES) : value)
  );
}

function textOf(source: string): Text {
  const refuse = (): never => {
    throw invalidArgument('An expression is no string. Put it in one with expression.text`…`.');
  };
  const text = { isText: true as const, [SOURCE]: source, [Symbol.toPrimitive]: refuse };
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
  const field = (...names: string[]): Expression =>
    filter('json', `$${names.map((name) => `["${checked('name', name, /^[^"]+$/)}"]`).join('')}`);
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
      if (typeof value === 'object')
        [source, plain] = [source + String(written(plain)) + String(written(value)), ''];
      else plain += String(value);
      plain += strings[index + 1] ?? '';
    }
    return textOf(source + String(written(plain)));
  },
};
