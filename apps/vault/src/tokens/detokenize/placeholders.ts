/** One `{{ head | filters }}`. The head is not Liquid, as an id may hold dots, spaces or quotes. */
export interface Placeholder {
  head: string;
  /** Empty, or from the first `|` on. */
  filters: string;
}

function parsePlaceholder(content: string): Placeholder {
  const pipe = content.includes('|') ? content.indexOf('|') : content.length;
  return { head: content.slice(0, pipe).trim(), filters: content.slice(pipe) };
}

/**
 * Splits `text` into literals and placeholders, in one pass. Braces without a partner are literal,
 * and `{{}}` stands for `{{`. `decode` undoes what the surrounding format did to a placeholder's content.
 */
export function splitPlaceholders(
  text: string,
  decode = (content: string) => content,
): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let position = 0;
  for (;;) {
    const first = text.indexOf('{{', position);
    const close = first < 0 ? -1 : text.indexOf('}}', first);
    if (close < 0) return [...parts, text.slice(position)].filter((part) => part !== '');
    const open = text.lastIndexOf('{{', close);
    const content = text.slice(open + 2, close);
    parts.push(text.slice(position, open), content ? parsePlaceholder(decode(content)) : '{{');
    position = close + 2;
  }
}

export function hasPlaceholder(text: string): boolean {
  const open = text.indexOf('{{');
  return open >= 0 && text.includes('}}', open);
}
