import { defaultButtonOf } from '../../element/form.js';
import { builtIn } from '../built-in.js';
import { submitBy } from './buttons.js';
import { notePress } from './sending.js';

/** HTML's "fields that block implicit submission" are the inputs of all other types. */
const NOT_TYPED = /^(hidden|checkbox|radio|file|range|color|submit|image|reset|button)$/;

const isTypedIn = (control: Element): boolean =>
  control instanceof HTMLInputElement
    ? !NOT_TYPED.test(control.type)
    : control.localName === 'cloister-field';

/** As in a plain input, Enter submits a form with no button only if it has no other such input. */
export function pressEnterIn(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) button.click();
  else if ([...builtIn(form, 'elements')].filter(isTypedIn).length === 1) {
    notePress(form, {});
    submitBy(form, undefined);
  }
}
