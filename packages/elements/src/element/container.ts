import type { InputState } from '@cloister/rules';
import { failure } from '../error.js';

/** The field in each container. `checkPlace` lets go of the container if the field has left it. */
export const occupants = new WeakMap<Element, { checkPlace: () => void }>();

function select(selector: string): Element | null {
  try {
    return document.querySelector(selector);
  } catch {
    return null;
  }
}

/** Finds the container for a mount, which must be free. */
export function findContainer(target: unknown): HTMLElement {
  const container = typeof target === 'string' ? select(target) : target;
  const name = typeof target === 'string' ? `"${target}"` : 'The container';
  const refuse = (problem: string): Error => failure('MOUNT_ERROR', `${name} ${problem}`);

  if (
    !(container instanceof HTMLElement) ||
    !container.isConnected ||
    container.ownerDocument !== document
  ) {
    throw refuse('is not an element in this document. Mount once it has been added to the page.');
  }
  if (container.matches('input, textarea, select, iframe, img'))
    throw refuse('cannot hold a field. Use a <div>.');
  occupants.get(container)?.checkPlace();
  if (occupants.has(container))
    throw refuse('already holds an element. Unmount that, or use another container.');
  return container;
}

export function releaseContainer(container: HTMLElement): void {
  occupants.delete(container);
  showState(container, null, false);
}

/** Lets the page's CSS follow the field. */
export function showState(
  { classList }: HTMLElement,
  state: InputState | null,
  hasFocus: boolean,
): void {
  classList.toggle('cloister-focus', hasFocus);
  classList.toggle('cloister-invalid', Boolean(state?.error));
  classList.toggle('cloister-complete', state?.isComplete ?? false);
  classList.toggle('cloister-empty', state?.isEmpty ?? false);
}

/** A control hides the member of its form that has its name, but not the one on the prototype. */
export const inherited = <Owner extends Node, Name extends keyof Owner>(
  node: Owner,
  name: Name,
): Owner[Name] => Reflect.get(Reflect.getPrototypeOf(node) as Owner, name, node);

/** A node and all above it, through shadow roots. `asShown` goes through slots as well. */
export function lineageOf(node: Node, asShown = false): Node[] {
  const parent =
    (asShown && inherited(node as Element, 'assignedSlot')) ||
    (node instanceof ShadowRoot ? node.host : inherited(node, 'parentNode'));
  return parent ? [node, ...lineageOf(parent, asShown)] : [node];
}

/** Calls back when the container or anything above it gains or loses a child, or is disabled. */
export function watchPlace(container: HTMLElement, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  for (const node of lineageOf(container))
    observer.observe(node, { childList: true, attributeFilter: ['disabled'] });
  return () => observer.disconnect();
}
