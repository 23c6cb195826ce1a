import { html, nothing, type LitElement, type TemplateResult } from 'lit';

/**
 * The page's own layout, unnamed or in the slot `name`, or else `standard`. A slot's fallback
 * would not do: it stays in the document while it is replaced, and its fields would mount.
 */
export function layoutSlot(
  host: LitElement,
  name: string,
  standard: TemplateResult,
): TemplateResult {
  const hasOwn = [...host.children].some(({ slot }) => slot === '' || slot === name);
  const redraw = (): void => host.requestUpdate();
  return html`<slot name=${name} @slotchange=${redraw}></slot>
    <slot @slotchange=${redraw}></slot>
    ${hasOwn ? nothing : standard}`;
}
