import type { ChallengeWords } from './words.js';

/** The frame is 500 by 600, which is one of the sizes that EMV 3-D Secure has banks design for. */
const STYLE = `
:host { all: initial; font-family: inherit }
dialog {
  box-sizing: border-box; width: 500px; height: 656px; max-width: 100%; max-height: 100%;
  padding: 0; border: 0; border-radius: var(--cloister-radius, 8px); pointer-events: auto;
  background: #fff; color: #171b22; color-scheme: light; box-shadow: 0 20px 60px #0005;
}
dialog[open] { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) }
dialog::backdrop { background: #0009 }
header {
  display: flex; gap: 12px; align-items: center; justify-content: space-between; box-sizing: border-box;
  min-height: 56px; padding-inline: 16px 6px; border-bottom: 1px solid #d9dde3;
}
h2 { margin: 0; outline: 0; font-size: 1rem; font-weight: 600 }
button {
  min-height: 44px; padding: 0 12px; border: 0; border-radius: 6px;
  background: none; color: inherit; font: inherit; text-decoration: underline; cursor: pointer;
}
iframe { width: 100%; height: 100%; border: 0 }
progress { place-self: center }
@media (max-width: 540px), (max-height: 500px) {
  dialog { width: 100%; height: 100%; border-radius: 0 }
}`;

const WATCH_MS = 500;

/** What the vault's return page posts. */
const RETURN_MESSAGE = 'cloister:challenge-return';

export interface DialogOptions {
  url: string;
  words: ChallengeWords;
  language: string;
  /** The dialog opens inside it, where a focus trap of the page lets the shopper reach it. */
  anchor?: Element;
}

export interface Dialog {
  close(): void;
}

function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

/** A bank may put frames of its own inside its page. */
function isWithin(frame: HTMLIFrameElement, source: Window | null): boolean {
  if (!source || source === frame.contentWindow) return source !== null;
  return source !== source.parent && isWithin(frame, source.parent);
}

function focusedIn({ activeElement }: DocumentOrShadowRoot): Element | null {
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

const isInView = (element: Element): boolean => element.getClientRects().length > 0;

/** Shows a bank's page in a modal dialog, until it is closed. */
export function openDialog(
  { url, words, language, anchor }: DialogOptions,
  onAnswer: (answer: 'returned' | 'cancelled') => void,
): Dialog {
  const { challengeTitle: title, challengeCancel } = words;
  // It has no sandbox, in which banks' pages fail. They may ask for a passkey.
  const allow = 'payment *; publickey-credentials-get *';
  const frame = create('iframe', { title, allow, src: url });
  const cancel = create('button', { type: 'button' }, challengeCancel);
  // The focus must not start on the button, which the Enter that paid may still be pressing.
  const heading = create('h2', { tabIndex: -1, autofocus: true }, title);
  const dir = /^ar\b/i.test(language) ? 'rtl' : 'ltr';
  const header = create('header', {}, heading, cancel);
  const dialog = create('dialog', { ariaLabel: title, dir }, header, frame);

  const host = create('div', {});
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  root.append(dialog);

  const listening = new AbortController();
  const { signal } = listening;
  cancel.addEventListener('click', () => onAnswer('cancelled'));
  dialog.addEventListener('cancel', () => onAnswer('cancelled'));
  // Escape is for this dialog. One of the page's around it may be listening on the document.
  const keepEscape = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') event.stopPropagation();
  };
  addEventListener('keydown', keepEscape, { signal, capture: true });
  const onMessage = ({ data, source }: MessageEvent): void => {
    if (data !== RETURN_MESSAGE || !isWithin(frame, source as Window | null)) return;
    frame.replaceWith(create('progress', { ariaLabel: title }));
    onAnswer('returned');
  };
  addEventListener('message', onMessage, { signal });

  function keepInView(): void {
    if (dialog.matches(':modal') && isInView(dialog)) return;
    dialog.close();
    const parent = anchor && isInView(anchor) ? (anchor.shadowRoot ?? anchor) : document.body;
    if (host.parentNode !== parent) parent.append(host);
    dialog.showModal();
  }
  const opener = focusedIn(document);
  keepInView();
  // The page may move, hide or remove the anchor at any time.
  const watching = setInterval(keepInView, WATCH_MS);

  return {
    close() {
      listening.abort();
      clearInterval(watching);
      dialog.close();
      host.remove();
      // A dialog gives the focus back by itself, but not to a frame.
      if (opener instanceof HTMLIFrameElement) opener.focus();
    },
  };
}
