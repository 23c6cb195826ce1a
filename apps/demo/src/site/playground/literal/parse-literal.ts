import { Scanner } from './scanner.js';

type Constants = ReadonlyMap<string, unknown>;

const NAME = /^[a-z_$][\w$]*/i;
const NUMBER = /^-?\d+(\.\d+)?/;
const STRING = /^('(\\.|[^'\\\n])*'|"(\\.|[^"\\\n])*")/;
/** A slash inside a character class does not end the pattern. */
const REGEX = /^\/(\\.|\[(\\.|[^\]\\\n])*\]|[^/[\\\n])+\/[a-z]*/;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/g;

const KEYWORDS: Constants = new Map(Object.entries({ true: true, false: false, null: null }));
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function unquote(token: string): string {
  const decode = (_: string, point?: string, unit?: string, byte?: string, other = ''): string => {
    const hex = point ?? unit ?? byte;
    return hex ? String.fromCodePoint(parseInt(hex, 16)) : (CONTROLS[other] ?? other);
  };
  return token.slice(1, -1).replace(ESCAPE, decode);
}

function toRegExp(token: string): RegExp {
  const end = token.lastIndexOf('/');
  return new RegExp(token.slice(1, end), token.slice(end + 1));
}

const entriesOf = (value: unknown): [string, unknown][] => Object.entries(value ?? {});

/**
 * Reads a JavaScript literal without running it: strings, numbers, regexes, arrays, objects,
 * spreads, and `constants` with their properties. Throws a `SyntaxError` for anything else.
 */
export function parseLiteral(text: string, constants: Constants): unknown {
  const scanner: Scanner = new Scanner(text);

  function readUntil<Item>(closer: string, readItems: () => Item[]): Item[] {
    const items: Item[] = [];
    while (!scanner.take(closer)) {
      items.push(...readItems());
      if (scanner.take(closer)) break;
      if (!scanner.take(',')) scanner.fail(`“,” or “${closer}”`);
    }
    return items;
  }

  function readElements(): unknown[] {
    if (!scanner.take('...')) return [readValue()];
    const spread = readValue();
    return Array.isArray(spread) ? spread : scanner.fail('an array to spread');
  }

  function readProperties(): [string, unknown][] {
    if (scanner.take('...')) return entriesOf(readValue());
    const quoted = scanner.take(STRING);
    const key = quoted ? unquote(quoted) : (scanner.take(NAME) ?? scanner.fail('a key or “}”'));
    if (!scanner.take(':')) scanner.fail('“:”');
    return [[key, readValue()]];
  }

  function readName(scope: Constants): unknown {
    const name = scanner.take(NAME) ?? scanner.fail('a value');
    if (!scope.has(name))
      throw new SyntaxError(
        `“${name}” is not defined. Put text in quotes, and a regex in slashes.`,
      );
    const value = scope.get(name);
    return scanner.take('.') ? readName(new Map(entriesOf(value))) : value;
  }

  function readValue(): unknown {
    if (scanner.take('[')) return readUntil(']', readElements);
    if (scanner.take('{')) return Object.fromEntries(readUntil('}', readProperties));
    for (const [pattern, convert] of [
      [STRING, unquote],
      [REGEX, toRegExp],
      [NUMBER, Number],
    ] as const) {
      const token = scanner.take(pattern);
      if (token) return convert(token);
    }
    return readName(new Map([...KEYWORDS, ...constants]));
  }

  const value = readValue();
  return scanner.isDone ? value : scanner.fail('nothing more');
}
