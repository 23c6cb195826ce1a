import { PAGE_OPTIONS, type OptionRule } from '@cloister/protocol';
import type { CloisterElement, ElementType } from '../../types/elements.js';
import type { CloisterInstance } from '../../types/instance.js';
import { signatureOf } from '../options/tag-options.js';

type Options = Record<string, unknown>;

const RULES: Partial<Record<string, OptionRule>> = PAGE_OPTIONS;

/** An element of the SDK, and what it was made from. */
export class LiveElement {
  readonly element: CloisterElement;
  #options: Options;

  constructor(
    private readonly instance: CloisterInstance,
    private readonly type: string,
    options: Options,
  ) {
    this.element = instance.createElement(type as ElementType, options);
    this.#options = options;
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
    this.#options = options;
    await Promise.all(names.map((name) => this.element.update({ [name]: options[name] })));
  }

  #changedNames(options: Options): string[] {
    return Object.keys({ ...this.#options, ...options }).filter(
      (name) => signatureOf(options[name]) !== signatureOf(this.#options[name]),
    );
  }
}
