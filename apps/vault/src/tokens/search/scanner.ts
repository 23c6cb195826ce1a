import { invalidInput, type VaultError } from '../../platform/index.js';

/** Reads a query from left to right. Every pattern given to it must be sticky. */
export class Scanner {
  index = 0;

  constructor(private readonly text: string) {}

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.text);
  }

  /** Moves past `pattern` if it comes next, and gives the text that it matched. */
  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const taken = this.text.slice(this.index, pattern.lastIndex);
    this.index = pattern.lastIndex;
    return taken;
  }

  skipSpace(): this {
    this.take(/\s+/y);
    return this;
  }

  /** A query may hold a card number, so an error points into it and never quotes it. */
  error(message: string, index = this.index): VaultError {
    const position = Array.from(this.text.slice(0, index)).length + 1;
    return invalidInput([{ path: ['query'], message: `At position ${position}: ${message}` }]);
  }
}
