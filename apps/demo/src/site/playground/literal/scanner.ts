/** Reads a text from left to right, skipping white space. */
export class Scanner {
  #rest: string;

  constructor(text: string) {
    this.#rest = text.trim();
  }

  get isDone(): boolean {
    return this.#rest === '';
  }

  /** Takes what comes next if it is this text, or matches this pattern, which starts with `^`. */
  take(wanted: string | RegExp): string | undefined {
    const token = typeof wanted === 'string' ? wanted : wanted.exec(this.#rest)?.[0];
    if (token === undefined || !this.#rest.startsWith(token)) return undefined;
    this.#rest = this.#rest.slice(token.length).trimStart();
    return token;
  }

  fail(expected: string): never {
    const place = this.isDone ? 'at the end' : `at “${this.#rest.slice(0, 16)}”`;
    throw new SyntaxError(`Expected ${expected} ${place}.`);
  }
}
