import {
  FOCUS_MESSAGE,
  type FieldDescription,
  type FieldMethods,
  type FieldSetup,
  type FrameName,
} from '@cloister/protocol';
import type { Call, FieldHost, FieldLink } from '../backend.js';
import { isWholeCard, sizeFrame } from './frame-size.js';
import { Frame } from './frame.js';
import { invoke } from './invoke.js';
import type { Vault } from './vault-address.js';

/** Focusing such an iframe again would blur the input inside it. */
function hasFocus(iframe: HTMLIFrameElement): boolean {
  return (iframe.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === iframe;
}

/** Firefox and WebKit let a frame move the focus only once it has it. */
function handFocusTo(iframe: HTMLIFrameElement): void {
  if (!hasFocus(iframe)) iframe.focus();
  // Only WebKit needs this. Elsewhere it could arrive after a later `blur` call, and undo it.
  if (navigator.vendor.startsWith('Apple')) iframe.contentWindow?.postMessage(FOCUS_MESSAGE, '*');
}

/** The lightest document that can run the element. */
function documentFor({ type, options }: FieldSetup): FrameName {
  if (type === 'text') return type;
  if (type === 'cardDisplay' || type === 'copyButton') return 'display';
  const { enableCopy, showToggle, cardTypes, binLookup, coBadge } = options;
  // A wrong value must go there too, to be refused: the `field` document would drop it.
  const hasBrandOptions = (cardTypes ?? binLookup ?? coBadge) !== undefined;
  return type === 'card' || enableCopy || showToggle || hasBrandOptions ? 'card' : 'field';
}

/** Puts a field's iframe in its container. */
export function openFieldFrame(vault: Vault, host: FieldHost): FieldLink {
  const setup = host.setup();
  const { type, options } = setup;
  let defaultTitle = 'Secure field';

  const frame = new Frame(vault, documentFor(setup), {
    methods: { notify: host.onEvent },
    onFailure: host.onFailure,
    async start(peer) {
      const description = (await invoke(
        peer,
        'start',
        [host.setup()],
        vault.timeoutMs,
      )) as FieldDescription;
      refresh(description);
      host.onStart(description);
    },
  });
  const { iframe } = frame;

  function refresh(description?: FieldDescription): void {
    const current = host.setup();
    defaultTitle = description?.title ?? defaultTitle;
    iframe.title = current.options.title ?? defaultTitle;
    sizeFrame(iframe, current);
  }

  // A card's height follows its width, which an element can only learn from a query container.
  const box = isWholeCard(type) ? document.createElement('div') : iframe;
  if (box !== iframe) {
    box.style.cssText = 'container-type:inline-size;width:100%;height:100%';
    box.append(iframe);
  }
  iframe.allow =
    options.enableCopy || type === 'copyButton' ? 'autofill; clipboard-write' : 'autofill';
  refresh();
  host.container.append(box);
  frame.connect();

  return {
    call: (async (name: keyof FieldMethods, ...args: unknown[]) => {
      if (name === 'focus' && !host.setup().options.disabled) handFocusTo(iframe);
      const result = await frame.call(name, args);
      if (name === 'blur') iframe.blur();
      return result;
    }) as Call<FieldMethods>,
    refresh,
    close() {
      frame.close();
      box.remove();
    },
  };
}
