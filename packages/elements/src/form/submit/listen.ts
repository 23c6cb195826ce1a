import { builtIn } from '../built-in.js';
import { isSubmitButton, submitBy } from './buttons.js';
import { hold } from './hold.js';
import { guardLateSubmit } from './late-submit.js';
import { HTMX_BUTTON, LIBRARY_LISTENERS } from './libraries.js';
import { followRefusal } from './refusal.js';
import { notePress, sendingOf } from './sending.js';
import { tokensInPage, tokensOf } from './tokenizers.js';

function onSubmit(event: SubmitEvent): void {
  const { target: form, submitter, isTrusted, bubbles, cancelable } = event;
  if (!(form instanceof HTMLFormElement) || tokensOf(form).length === 0) return;
  const { press } = sendingOf(form);
  if (press) press.hasSubmitted = true;
  const button = isSubmitButton(submitter) ? submitter : undefined;
  const dispatch = builtIn(form, 'dispatchEvent');
  // An event that a script made sends nothing by itself, and neither may its repeat.
  const repeat = isTrusted
    ? () => submitBy(form, button)
    : () => void dispatch(new SubmitEvent('submit', { bubbles, cancelable, submitter }));
  guardLateSubmit(form);
  hold({ event, form, button, repeat });
}

function onClick(event: MouseEvent): void {
  const button = event.composedPath().find(isSubmitButton);
  const form = button?.form;
  if (!form || tokensOf(form).length === 0) return;
  notePress(form, { button, click: event });
  if (button.matches(HTMX_BUTTON)) hold({ event, form, button, repeat: () => button.click() });
}

/** A held Enter would send the form again as soon as each token is made. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !event.repeat) return;
  const [target] = event.composedPath();
  const canSubmit = target instanceof HTMLInputElement || isSubmitButton(target);
  if (canSubmit && tokensOf(target.form).length > 0) event.preventDefault();
}

function onInvalid({ target }: Event): void {
  const token = [...tokensInPage].find((it) => [it, ...it.fields].some((tag) => tag === target));
  if (token?.form) void followRefusal(token.form);
}

/** A page that comes back from the back/forward cache has sent its tokens. */
function onPageShow({ persisted }: PageTransitionEvent): void {
  if (persisted) for (const token of tokensInPage) token.forget();
}

/**
 * Listens where events start, and so before the page's handlers on a form or the document.
 * `submit` and `invalid` do not leave a shadow root. Listening twice has no effect.
 */
export function listenIn(root: Node): void {
  const target = (root instanceof ShadowRoot ? root : window) as Window;
  target.addEventListener('submit', onSubmit, true);
  target.addEventListener('invalid', onInvalid, true);
  addEventListener('click', onClick, true);
  addEventListener('keydown', onKeyDown, true);
  addEventListener('pageshow', onPageShow);
  for (const [name, listener] of Object.entries(LIBRARY_LISTENERS))
    target.addEventListener(name, listener as EventListener, true);
}
