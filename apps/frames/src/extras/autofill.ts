import { create, type Field } from '@cloister/field';
import { AUTOFILL_NAMES, optionFor } from '@cloister/rules';
import { readSettings } from '../shared/settings.js';

const OTHER_KINDS = ['expiry', 'cvv', 'cardholderName'] as const;

/** Password managers pass over an input that is hidden or tiny. */
const UNSEEN = 'position:fixed;top:0;z-index:-1;width:100%;opacity:0;pointer-events:none';

function openChannel(cardId: string): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(`${readSettings().publicKey} ${cardId}`);
  } catch {
    // A browser that blocks all storage in frames may refuse this too.
    return undefined;
  }
}

/**
 * Safari and password managers fill one frame only. So a number's frame has unseen inputs for the
 * rest of the card, and passes what they get to the fields of its form. The channel is open to the
 * vault's origin alone, and a value enters only a field of its own kind.
 *
 * Returns the function that joins the fields with this `cardId`.
 */
export function shareAutofill(
  element: HTMLElement,
  field: Field,
  read: () => void,
): (cardId?: string) => void {
  const kind = field.inputs[0]?.kind ?? 'text';
  const isOff = (): boolean => optionFor(kind, field.options.autoComplete) === 'off';
  let channel: BroadcastChannel | undefined;
  let joined: string | undefined;

  function receive({ data: [sentKind, text] }: MessageEvent<[string, string]>): void {
    const input = element.querySelector('input');
    if (sentKind !== field.type || !input || input.disabled || input.readOnly || isOff()) return;
    input.value = text;
    read();
    element.classList.add('autofilled');
  }
  element.addEventListener('input', () => element.classList.remove('autofilled'));

  function addCatchers(): void {
    for (const other of OTHER_KINDS.filter((it) => !field.input(it))) {
      const unseen = { tabindex: '-1', 'aria-hidden': 'true' };
      const catcher = document.body.appendChild(
        create('input', { ...unseen, ...AUTOFILL_NAMES[other] }),
      );
      catcher.style.cssText = UNSEEN;
      const pass = (): void => {
        if (catcher.value) channel?.postMessage([other, catcher.value]);
        catcher.value = '';
      };
      for (const type of ['input', 'change']) addEventListener(type, pass, true);
      // A phone's arrows between inputs heed no `tabindex`, and a manager may leave the focus here.
      catcher.onfocus = () => setTimeout(() => element.querySelector('input')?.focus());
    }
  }
  if (kind === 'cardNumber' && !isOff()) addCatchers();

  return (cardId) => {
    if (cardId === joined) return;
    channel?.close();
    joined = cardId;
    channel = cardId ? openChannel(cardId) : undefined;
    if (channel) channel.onmessage = receive;
  };
}
