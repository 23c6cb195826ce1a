import { isString } from '@cloister/protocol';
import { misconfigured } from '../../error.js';
import type { OptionTable } from './tables.js';

export const dashed = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** `read-only`, and `readonly` as on an input. */
export const attributesOf = (name: string): string[] => [dashed(name), name.toLowerCase()];

/** Equal for equal values, so that a framework's new copy of an option counts as no change. */
export const signatureOf = (value: unknown): string =>
  JSON.stringify([value], (_key, part: unknown) =>
    part instanceof RegExp ? { pattern: String(part) } : part,
  );

/** A tag's options. Each comes from its attribute or its property, whichever was set last. */
export class TagOptions {
  readonly #properties = new Map<string, unknown>();

  constructor(
    private readonly tag: Pick<Element, 'getAttribute'>,
    readonly table: OptionTable,
  ) {}

  set(name: string, value: unknown): void {
    this.#properties.set(name, value);
  }

  /** Lets the attribute of this name count again. */
  yieldTo(attribute: string): void {
    for (const name of this.#properties.keys())
      if (attributesOf(name).includes(attribute.toLowerCase())) this.#properties.delete(name);
  }

  /** An option's value, or its text if that cannot be read. */
  get(name: string): unknown {
    try {
      return this.#read(name);
    } catch {
      return this.#given(name);
    }
  }

  /** Every option that is set. Throws for one that cannot be read. */
  readAll(): Record<string, unknown> {
    const entries = Object.keys(this.table).map((name) => [name, this.#read(name)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  #given(name: string): unknown {
    if (this.#properties.has(name)) return this.#properties.get(name) ?? undefined;
    return attributesOf(name)
      .map((attribute) => this.tag.getAttribute(attribute))
      .find(isString);
  }

  /** Text is read in a property too, where frameworks put a template's attributes. */
  #read(name: string): unknown {
    const given = this.#given(name);
    const reader = this.table[name];
    if (!reader || !isString(given)) return given;
    const [read, expected] = reader;
    try {
      return read(given);
    } catch {
      throw misconfigured(`Attribute "${dashed(name)}" must be ${expected}.`);
    }
  }
}
