import {
  randomId,
  type FieldDescription,
  type FrameOptions,
  type Surroundings,
} from '@cloister/protocol';
import { withLabel, wordingOf, type FieldState } from '@cloister/rules';
import { create } from '../dom.js';
import type { Controller, FieldEnvironment, Stage } from '../features.js';
import type { Field } from '../field.js';
import type { Parcel } from '../parcel.js';

/** What the elements that take no input have in common. A model holds their value and options. */
export abstract class DisplayController implements Controller {
  protected readonly element = create('div', { class: 'field' });
  readonly #stage: Stage;

  constructor(
    readonly field: Field,
    protected readonly environment: FieldEnvironment,
  ) {
    this.#stage = environment.show(
      this.element,
      field,
      () => undefined,
      () => this.redraw(),
    );
    this.#reportOn('focusin', 'focus');
    this.#reportOn('focusout', 'blur');
  }

  protected abstract get label(): string;
  protected abstract render(): void;
  abstract validate(): FieldState;
  abstract fill(value?: FrameOptions['value']): void;

  describe(): FieldDescription {
    const title = withLabel(wordingOf(this.field, 'frameTitle'), this.label);
    return { state: this.validate(), title };
  }

  update(changes: FrameOptions): void {
    this.field.update(changes);
    this.#stage.restyle();
    this.redraw();
  }

  adapt(surroundings: Surroundings): void {
    this.#stage.adapt(surroundings);
    this.redraw();
  }

  focus(): void {
    this.element.querySelector<HTMLElement>(':not([hidden]) > :is(input, button)')?.focus();
  }

  blur(): void {
    this.element.querySelector<HTMLElement>(':focus')?.blur();
  }

  pack(): Parcel {
    return { values: this.field.values, revision: randomId() };
  }

  protected redraw(): void {
    this.render();
    this.#stage.arrange?.();
  }

  #reportOn(type: 'focusin' | 'focusout', name: 'focus' | 'blur'): void {
    this.element.addEventListener(type, ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Node && this.element.contains(relatedTarget)))
        this.environment.notify({ name });
    });
  }
}
