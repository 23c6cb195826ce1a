import { PERSONAL_KINDS, type FieldSetup, type FrameName } from '@cloister/protocol';
import type { Vault } from './vault-address.js';

/** What decides which document a frame loads, and what that may do. */
export type FrameAttributes = { src: string; sandbox: string; allow?: string };

/** These change only how a frame looks or is named, and the SDK sets its own. */
const HARMLESS = /^(title|style|class|tabindex|width|height)$/;

export const DEFAULT_TITLE = 'Secure field';

export function frameAttributes(vault: Vault, name: FrameName): FrameAttributes {
  const language =
    vault.language && name !== 'coordinator' ? `&lang=${encodeURIComponent(vault.language)}` : '';
  return {
    src: `${vault.origin}/v1/frames/${name}?key=${vault.publicKey}${language}`,
    sandbox: 'allow-scripts allow-same-origin',
  };
}

/** The lightest document that can run the element. */
export function documentFor({ type, options }: Pick<FieldSetup, 'type' | 'options'>): FrameName {
  if (type === 'text') return type;
  if (PERSONAL_KINDS.includes(type)) return 'personal';
  if (type === 'cardDisplay' || type === 'copyButton') return 'display';
  const { enableCopy, showToggle, cardTypes, binLookup, coBadge } = options;
  // A wrong value must go there too, to be refused: the `field` document would drop it.
  const hasBrandOptions = (cardTypes ?? binLookup ?? coBadge) !== undefined;
  return type === 'card' || enableCopy || showToggle || hasBrandOptions ? 'card' : 'field';
}

export function fieldAttributes(
  vault: Vault,
  setup: Pick<FieldSetup, 'type' | 'options'>,
): Required<FrameAttributes> {
  const copies = setup.options.enableCopy || setup.type === 'copyButton';
  return {
    ...frameAttributes(vault, documentFor(setup)),
    allow: copies ? 'autofill; clipboard-write' : 'autofill',
  };
}

export function createIframe(attributes: FrameAttributes): HTMLIFrameElement {
  const iframe = document.createElement('iframe');
  for (const [name, value] of Object.entries(attributes)) iframe.setAttribute(name, value);
  return iframe;
}

/** The frames that came with the HTML, or with a copy of it. One that is in use has its `onload`. */
export const idleFramesIn = (parent: Element): HTMLIFrameElement[] =>
  [...parent.querySelectorAll<HTMLIFrameElement>(':scope > iframe')].filter(
    (iframe) => !iframe.onload || iframe.hasAttribute('onload'),
  );

/** Whether `iframe` is just what `createIframe` would make of these attributes. */
export const isMadeOf = (iframe: HTMLIFrameElement, attributes: FrameAttributes): boolean =>
  Object.entries(attributes).every(([name, value]) => iframe.getAttribute(name) === value) &&
  iframe
    .getAttributeNames()
    .every((name) => Object.hasOwn(attributes, name) || HARMLESS.test(name));
