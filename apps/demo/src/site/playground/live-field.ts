import {
  Cloister,
  type CloisterElement,
  type CloisterInstance,
  type ThemeMode,
  type Token,
} from '@cloister/elements';
import type { ShopConfig } from '../shared/backend.js';
import { printLiteral } from './literal/print-literal.js';
import { isFixed } from './options/element-controls.js';
import { TYPES, withChange, type Change, type Setup } from './setup.js';

export interface FieldHost {
  config: ShopConfig;
  slot: HTMLElement;
  /** Called before each mount, in time to hear `ready`. */
  onCreate: (element: CloisterElement) => void;
}

/** A mounted element with an instance of its own, and the setup that the SDK has accepted for it. */
export class LiveField {
  private constructor(
    private readonly host: FieldHost,
    private readonly cloister: CloisterInstance,
    private readonly container: HTMLElement,
    readonly element: CloisterElement,
    public setup: Setup,
  ) {}

  /** The `previous` field goes only once the new one is ready, so a refusal leaves it as it was. */
  static async mount(host: FieldHost, setup: Setup, previous?: LiveField): Promise<LiveField> {
    const cloister = Cloister(host.config.publicKey, {
      url: host.config.vaultUrl,
      ...setup.instance,
    });
    const element = cloister.createElement(setup.type, setup.element) as CloisterElement;
    host.onCreate(element);

    const container = host.slot.appendChild(document.createElement('div'));
    const field = new LiveField(host, cloister, container, element, setup);
    try {
      await element.mount(container);
    } catch (error) {
      await field.#remove();
      throw error;
    }
    if (previous) await previous.#remove();
    container.id = 'field';
    return field;
  }

  /** Returns the field that has the change: this one, unless the option cannot be updated. */
  async apply(change: Change): Promise<LiveField> {
    const { scope, name, value } = change;
    if (printLiteral(value) === printLiteral(this.setup[scope][name])) return this;
    const setup = withChange(this.setup, change);

    if (scope === 'element' && !isFixed(name)) await this.element.update({ [name]: value });
    else if (name === 'themeMode') await this.cloister.updateThemeMode(value as ThemeMode);
    else return LiveField.mount(this.host, setup, this);
    this.setup = setup;
    return this;
  }

  tokenize(): Promise<Token> {
    return this.cloister.tokens.create(TYPES[this.setup.type].request(this.element));
  }

  async #remove(): Promise<void> {
    await this.cloister.destroy();
    this.container.remove();
  }
}
