import { create, type Field } from '@cloister/field';
import { DEFAULT_METRICS } from '@cloister/protocol';
import { rowsFor } from './card-rows.js';

const SHAPES = ['row', 'stack', 'column'];
const COPIED = [
  'fontFamily',
  'fontSize',
  'fontStyle',
  'fontWeight',
  'letterSpacing',
  'lineHeight',
  'textTransform',
] as const;

/** Each input keeps room for a text like this, so that typing does not move its neighbours. */
const SAMPLES = ['0000 0000 0000 0000', '00/00', '0000'];
const CARET_WIDTH = 2;

/** Ever smaller ways to show a card: without the code's hint, and with the number's last four only. */
const SAVINGS = [[], ['tight'], ['short'], ['short', 'tight']];

/** Arranges a card's inputs in the room that the frame has, by what they hold. */
export function layOutCard(element: HTMLElement, field: Field): (() => void) | undefined {
  if (field.type !== 'card') return undefined;
  const ruler = document.body.appendChild(create('div', { class: 'ruler text' }));

  function widthIn(input: HTMLInputElement, ...texts: string[]): number {
    const style = getComputedStyle(input);
    for (const name of COPIED) ruler.style[name] = style[name];
    ruler.textContent = texts.join('\n');
    return ruler.getBoundingClientRect().width;
  }

  function chooseShape(number: HTMLInputElement): void {
    const { paddingTop, paddingBottom } = getComputedStyle(number);
    widthIn(number, '0');
    const line = ruler.getBoundingClientRect().height;
    ruler.style.paddingTop = `var(--spacing-sm, ${DEFAULT_METRICS.paddingBlock})`;
    const padding =
      field.options.style?.base?.padding === undefined
        ? 2 * parseFloat(getComputedStyle(ruler).paddingTop)
        : parseFloat(paddingTop) + parseFloat(paddingBottom);
    ruler.style.paddingTop = '';
    const rows = rowsFor(field.options, { width: innerWidth, height: innerHeight, line, padding });
    for (const [index, shape] of SHAPES.entries())
      element.classList.toggle(shape, index + 1 === rows);
  }

  function shareRoom(number: HTMLInputElement, inputs: HTMLInputElement[]): void {
    const needs = inputs.map((input, index) => {
      const texts = [input.value, index === 0 && input.value ? '' : input.placeholder];
      const width = widthIn(input, ...texts, SAMPLES[index] ?? '') + CARET_WIDTH;
      input.style.setProperty('--need', `${width}px`);
      return width;
    });
    const [lastFour = ''] = /(\S ?){4}$/.exec(number.value) ?? [];
    const lastWidth = widthIn(number, lastFour);
    number.style.setProperty('--last', `${lastWidth + CARET_WIDTH}px`);
    number.style.setProperty('--lead', `${lastWidth - widthIn(number, number.value)}px`);

    const canShorten = lastFour !== '' && document.activeElement !== number;
    const fits = (input: HTMLInputElement, index: number): boolean =>
      !input.offsetParent ||
      (index === 0 && element.classList.contains('short')) ||
      parseFloat(getComputedStyle(input).width) + 0.5 >= (needs[index] ?? 0);
    for (const saving of SAVINGS.filter((names) => canShorten || !names.includes('short'))) {
      for (const name of ['tight', 'short']) element.classList.toggle(name, saving.includes(name));
      if (inputs.every(fits)) break;
    }
  }

  function arrange(): void {
    const inputs = [...element.querySelectorAll('input')];
    const [number] = inputs;
    if (!number) return;
    chooseShape(number);
    shareRoom(number, inputs);
  }

  for (const name of ['resize', 'focusin', 'focusout']) addEventListener(name, arrange);
  document.fonts.addEventListener('loadingdone', arrange);
  return arrange;
}
