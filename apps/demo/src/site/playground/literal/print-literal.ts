/** Gives the name to print in place of an object, if it has one. */
export type NameOf = (value: object) => string | undefined;

const LONGEST_LINE = 52;

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** A plain `__proto__` key would set the prototype. */
function printKey(key: string): string {
  if (key === '__proto__') return `[${quote(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : quote(key);
}

export const indent = (code: string): string => `  ${code.replace(/\n(?!\n)/g, '\n  ')}`;

const onLines = (items: string[]): string => `\n${indent(`${items.join(',\n')},`)}\n`;

/** Writes a value as the JavaScript that makes it. */
export function printLiteral(value: unknown, nameOf: NameOf = () => undefined): string {
  if (typeof value === 'string') return quote(value);
  if (value instanceof RegExp) return value.toString();
  if (typeof value !== 'object' || value === null) return String(value);
  const name = nameOf(value);
  if (name) return name;

  if (Array.isArray(value)) {
    const items = value.map((item) => printLiteral(item, nameOf));
    const line = items.join(', ');
    // However long a mask is, it reads best on one line.
    return `[${line.includes('\n') ? onLines(items) : line}]`;
  }
  const items = Object.entries(value).map(
    ([key, child]) => `${printKey(key)}: ${printLiteral(child, nameOf)}`,
  );
  const line = items.join(', ');
  if (line.length > LONGEST_LINE || line.includes('\n')) return `{${onLines(items)}}`;
  return line ? `{ ${line} }` : '{}';
}
