import type { CloisterElement } from '@cloister/elements';
import { byId, messageOf } from './dom.js';
import { logEvents } from './event-log.js';
import { showStatus } from './status.js';

/** Mounts each element in the container with its id, and shows its errors and events. */
export async function mountWithErrors(
  elements: Pick<CloisterElement, 'id' | 'on' | 'mount'>[],
): Promise<void> {
  for (const element of elements) {
    logEvents(element, byId('events'));
    element.on('change', ({ detail }) => {
      byId(`${element.id}-error`).textContent = detail.error?.message ?? '';
    });
  }
  await Promise.all(elements.map((element) => element.mount(`#${element.id}`)));
}

/** Runs what `started` gives for each submit of `form`, one at a time, and shows any failure. */
export function handleSubmits(
  form: HTMLElement,
  button: HTMLElement,
  started: Promise<() => Promise<void>>,
): void {
  const status = byId('status');
  const showFailure = (error: unknown): void => showStatus(status, 'failure', messageOf(error));
  started.catch(showFailure);

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (button.ariaDisabled === 'true') return;
    // Unlike `disabled`, this leaves the focus on the button.
    button.ariaDisabled = 'true';
    showStatus(status, 'none');
    started
      .then((submit) => submit())
      .catch(showFailure)
      .finally(() => {
        button.ariaDisabled = 'false';
      });
  });
}
