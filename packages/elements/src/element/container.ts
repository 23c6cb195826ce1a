import type { InputState } from '@cloister/rules';
import { failure } from '../error.js';

const occupied = new WeakSet<Element>();

function select(selector: string): Element | null {
  try {
    return document.querySelector(selector);
  } catch {
    return null;
  }
}

/** Finds the container for a mount, and takes it until `releaseContainer`. */
export function claimContainer(target: unknown): HTMLElement {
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
  if (occupied.has(container))
    throw refuse('already holds an element. Unmount that, or use another container.');
  occupied.add(container);
  return container;
}

export function releaseContainer(container: HTMLElement): void {
  occupied.delete(container);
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

/** A node and all above it, through shadow roots. */
export function lineageOf(node: Node): Node[] {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  return parent ? [node, ...lineageOf(parent)] : [node];
}
