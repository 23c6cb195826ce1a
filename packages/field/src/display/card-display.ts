import type { FrameOptions } from '@cloister/protocol';
import {
  fieldLabelOf,
  FieldModel,
  labelOf,
  optionFor,
  type FieldState,
  type InputKind,
} from '@cloister/rules';
import { create, setAttributes } from '../dom.js';
import type { FieldEnvironment } from '../features.js';
import type { Widget } from '../field.js';
import { DisplayController } from './display-controller.js';

const BULLET = '•';

/** Each part's option, its look before there is a card, and how many characters a mask leaves. */
const PARTS = [
  { kind: 'cardNumber', option: 'number', blank: '•••• •••• •••• ••••', shown: 4 },
  { kind: 'expiry', option: 'expiration', blank: '••/••', shown: 0 },
  { kind: 'cvv', option: 'cvc', blank: '•••', shown: 0 },
] as const;

function conceal(text: string, shown: number): string {
  let hidden = text.replace(/[ /]/g, '').length - shown;
  return text.replace(/[^ /]/g, (character) => (hidden-- > 0 ? BULLET : character));
}

/** Shows a stored card in inputs that can be read out and selected, but not changed. */
export class CardDisplay extends DisplayController {
  readonly #parts = PARTS.map((part) => ({
    ...part,
    box: create('div', { class: 'input' }),
    input: create('input', { 'data-cloister-field': part.kind, readonly: '', dir: 'ltr' }),
  }));
  readonly #icon: Widget | undefined;
  /** A number that the vault has masked. The model would take its last digits for the first. */
  #maskedNumber = '';

  constructor(options: FrameOptions, environment: FieldEnvironment) {
    super(new FieldModel('card', { ...options, value: undefined }, environment), environment);
    this.#icon = environment.createBrandIcon?.(this.field);
    for (const { box, input, kind } of this.#parts) {
      setAttributes(input, { autocomplete: 'off', spellcheck: 'false' });
      box.append(input, (kind === 'cardNumber' && this.#icon?.element) || '');
      this.element.append(box);
    }
  }

  protected get label(): string {
    return fieldLabelOf(this.field);
  }

  validate(): FieldState & { loaded: boolean; brand: string | null } {
    const loaded = this.#textOf('cardNumber') !== '';
    const { cardBrandId: brand = null, last4 = null } = this.field.card ?? {};
    return {
      isValid: loaded,
      isEmpty: !loaded,
      isComplete: loaded,
      error: null,
      loaded,
      brand,
      last4,
    };
  }

  fill(value?: FrameOptions['value']): void {
    const number = optionFor('cardNumber', value) ?? '';
    this.#maskedNumber = /\D/.test(number)
      ? number.replace(/\D/g, BULLET).replace(/.{4}(?!$)/g, '$& ')
      : '';
    this.field.fill(value);
    if (this.#maskedNumber) this.field.input('cardNumber')?.reset();
    this.redraw();
    this.environment.notify({ name: 'change', detail: this.validate() });
  }

  protected render(): void {
    const { field } = this;
    setAttributes(this.element, { role: 'group', 'aria-label': this.label });
    for (const { kind, option, blank, shown, box, input } of this.#parts) {
      const { display = 'masked' } = field.options[option] ?? {};
      const text = display === 'hidden' ? '' : this.#textOf(kind);
      box.hidden = display === 'hidden';
      input.value = display === 'visible' ? text : conceal(text, shown);
      setAttributes(input, { placeholder: blank, 'aria-label': labelOf(field, kind) });
    }
    this.#icon?.render();
  }

  #textOf(kind: InputKind): string {
    return (kind === 'cardNumber' && this.#maskedNumber) || (this.field.input(kind)?.text ?? '');
  }
}
