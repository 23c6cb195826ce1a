/**
 * An error's colour is mixed with that of the text around it, to be legible on light and on dark.
 * Chromium mixes it again on a change of theme only because it stands in a `var()`.
 * A field keeps room for its error, which would otherwise move the button from under the pointer.
 */
const CSS = `
:host { display: block }
:host([hidden]) { display: none }
div { min-width: 0 }
div, p { outline: 0 }
p {
  margin: 0;
  padding: 4px 0;
  color: var(--cloister-error, color-mix(in srgb, #e5251a 70%, currentColor));
  font-size: 0.875em;
  font-weight: normal;
  line-height: 1.25;
}
[part='error'] { min-height: 1.25em }
[part='message'] { grid-column: 1 / -1 }
[part='message']:empty { display: none }
`;

let sheet: CSSStyleSheet | undefined;

/** An element for a shadow root, which the page can style as `::part(name)`. */
export function createPart(tag: 'div' | 'p', name: string): HTMLElement {
  const part = document.createElement(tag);
  part.setAttribute('part', name);
  return part;
}

/**
 * What a tag draws is in a shadow root, where no framework, morph or cached copy of the page gets
 * at it. It is built from nodes and a constructed sheet, which a strict CSP allows.
 */
export function drawShadow(host: HTMLElement, children: Node[], delegatesFocus = false): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(CSS);
  const root = host.attachShadow({ mode: 'open', delegatesFocus });
  root.adoptedStyleSheets = [sheet];
  root.append(...children);
}

/** Leaves equal text alone, so that an alert is not read out again. */
export function showText(part: HTMLElement, text: string): void {
  if (part.textContent !== text) part.textContent = text;
}
