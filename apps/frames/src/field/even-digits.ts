import { create } from '@cloister/field';
import { START_UP_MS } from '../shared/start-up.js';

/** The page's own family, and then those to fall back on. */
const FAMILIES = ['', 'system-ui', 'monospace'];
const COPIED = ['fontFamily', 'fontSize', 'fontStyle', 'fontWeight', 'textTransform'] as const;

/** Each comes before the scroll that it causes. */
const BEFORE_SCROLL = ['focusin', 'keydown', 'mousedown', 'input', 'compositionend'];

/**
 * A browser scrolls the page to follow the caret, so the page can measure the text before it, and
 * would know a digit by its width. This keeps inputs of digits in a font where all are equally wide.
 * It returns the check, for when the styles change.
 */
export function keepDigitsEven(element: HTMLElement, digits = '0123456789'): () => void {
  const ruler = create('div', { class: 'ruler' });
  const marks = Array.from(digits, (digit) => {
    const mark = ruler.appendChild(create('div'));
    // A long run shows a difference of less than a pixel.
    mark.textContent = digit.repeat(32);
    return mark;
  });
  document.body.append(ruler);

  function isEvenIn(input: HTMLElement, family: string): boolean {
    input.style.fontFamily = family;
    const style = getComputedStyle(input);
    for (const name of COPIED) ruler.style[name] = style[name];
    // `offsetWidth` would round off the difference in a tiny font, which the page could then zoom.
    return new Set(marks.map((mark) => getComputedStyle(mark).width)).size === 1;
  }

  function check(): void {
    for (const input of element.querySelectorAll<HTMLElement>('input[dir]'))
      FAMILIES.some((family) => isEvenIn(input, family));
  }

  for (const name of BEFORE_SCROLL) addEventListener(name, check);
  let isFirst = true;
  return () => {
    // Its layout would hold up the form's other fields, and a new frame has no caret to follow.
    if (isFirst) setTimeout(check, START_UP_MS);
    else check();
    isFirst = false;
  };
}
