import { PAGE_OPTIONS, type OptionRule } from '@cloister/protocol';
import { plainCopy } from '../../plain-copy.js';
import type { CloisterElement, ElementType } from '../../types/elements.js';
import type { CloisterInstance } from '../../types/instance.js';
import { signatureOf } from '../options/tag-options.js';

type Options = Record<string, unknown>;

const RULES: Partial<Record<string, OptionRule>> = PAGE_OPTIONS;

/** An element of the SDK, and what it was made from. */
export class LiveElement {
  readonly element: CloisterElement;
  /** A copy, as the page may change a list and then set it again. */
  #options: Options;

  constructor(
    private readonly instance: CloisterInstance,
    private readonly type: string,
    options: Options,
  ) {
    this.element = instance.createElement(type as ElementType, options);
    this.#options = plainCopy(options);
  }

  /** Whether `update` can get there. Otherwise it takes a new element, which starts empty. */
  canBecome(instance: CloisterInstance, type: string, options: Options): boolean {
    return (
      instance === this.instance &&
      type === this.type &&
      !this.#changedNames(options).some((name) => RULES[name]?.isFixed)
    );
  }

  /** Sends each change by itself, so that a refused one does not hold back `disabled`. */
  async update(options: Options): Promise<void> {
    const names = this.#changedNames(options);
    this.#options = plainCopy(options);
    await Promise.all(names.map((name) => this.element.update({ [name]: options[name] })));
  }

  /** Puts the starting value back. A frame takes a value only if it differs from the last. */
  async reset(): Promise<void> {
    const { element } = this;
    const { value } = this.#options;
    element.clear();
    if (value === undefined) return;
    await Promise.all([undefined, value].map((it) => element.update({ value: it } as Options)));
  }

  #changedNames(options: Options): string[] {
    return Object.keys({ ...this.#options, ...options }).filter(
      (name) => signatureOf(options[name]) !== signatureOf(this.#options[name]),
    );
  }
}
