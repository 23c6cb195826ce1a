import { CloisterError } from '@cloister/elements';
import type { ShopConfig } from '../shared/backend.js';
import { byId, messageOf } from '../shared/dom.js';
import { logEvents } from '../shared/event-log.js';
import { showStatus } from '../shared/status.js';
import { createChoices } from './choices.js';
import { startCodePanel } from './code-panel.js';
import { showField } from './field-view.js';
import { LiveField, type FieldHost } from './live-field.js';
import type { Control } from './options/create-control.js';
import { showElementControls, showInstanceControls } from './options/options-panel.js';
import { TYPES, type Setup } from './setup.js';

const explain = (error: unknown): string =>
  error instanceof CloisterError ? `${error.code}: ${error.message}` : messageOf(error);

/** Keeps the live field, its code and the controls in step. */
export class Playground {
  readonly #host: FieldHost;
  readonly #showCode: (setup: Setup) => void;
  readonly #refused = new Set<Control>();
  #field: LiveField | undefined;
  #queue = Promise.resolve();

  constructor(config: ShopConfig) {
    this.#showCode = startCodePanel(config);
    this.#host = {
      config,
      slot: byId('slot'),
      onCreate: (element) => {
        logEvents(element, byId('events'));
        element.on('change', () => this.#render());
      },
    };
    const showType = (): void => this.#enqueue(() => this.#showType(chosenType()));
    const chosenType = createChoices(byId('types'), TYPES, 'cardNumber', showType);
    showInstanceControls(this.#onEdit);
    showType();
  }

  /** Runs an action on the live field, once every earlier change has reached it. */
  run(action: (field: LiveField) => unknown): void {
    this.#enqueue(() => this.#field && action(this.#field));
  }

  /** One task at a time, as each starts from the setup that the last one left. */
  #enqueue(task: () => unknown): void {
    this.#queue = this.#queue.then(async () => {
      showStatus(byId('status'), 'none');
      try {
        await task();
      } catch (error) {
        showStatus(byId('status'), 'failure', explain(error));
      }
      this.#render();
    });
  }

  async #showType(type: Setup['type']): Promise<void> {
    byId('events').replaceChildren();
    byId('token').hidden = true;
    const instance = this.#field?.setup.instance ?? {};
    this.#field = await LiveField.mount(this.#host, { type, element: {}, instance }, this.#field);
    showElementControls(type, this.#onEdit);
  }

  readonly #onEdit = (control: Control): void =>
    this.#enqueue(async () => {
      if (!(await this.#apply(control))) return;
      // An option may have been refused for clashing with this one, as `password` does with `mask`.
      for (const refused of [...this.#refused]) await this.#apply(refused);
    });

  /** Returns whether the field took the control's value. */
  async #apply(control: Control): Promise<boolean> {
    const { scope, name, row, read, showError } = control;
    this.#refused.delete(control);
    // The controls of the last type may still have an edit on its way.
    if (!this.#field || !row.isConnected) return false;
    try {
      this.#field = await this.#field.apply({ scope, name, value: read() });
      showError('');
      return true;
    } catch (error) {
      showError(explain(error));
      this.#refused.add(control);
      return false;
    }
  }

  #render(): void {
    if (!this.#field) return;
    showField(this.#field);
    this.#showCode(this.#field.setup);
  }
}
