import { hold } from './hold.js';
import { sendingOf } from './sending.js';

const guarded = new WeakSet<HTMLFormElement>();

/**
 * A handler may take a submit, and call `form.submit()` when a check is over. That fires no event,
 * and the user may have edited a field by then, so the form gets a `submit()` that waits too.
 * Other calls stay as they are: a page may reload itself that way, with the fields still empty.
 */
export function guardLateSubmit(form: HTMLFormElement): void {
  const submit: unknown = Reflect.get(form, 'submit');
  // A control of that name hides the method from the page as well.
  if (guarded.has(form) || typeof submit !== 'function') return;
  guarded.add(form);
  const send = (): void => void Reflect.apply(submit, form, []);
  form.submit = () => {
    const last = sendingOf(form).passed.at(-1);
    const wasTaken = last?.event.defaultPrevented && last.as !== 'exempt';
    if (!wasTaken || !hold({ form, repeat: send })) send();
  };
}
