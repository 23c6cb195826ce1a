import type { CloisterElement, CloisterError, ElementEventMap } from '@cloister/elements';
import { HANDLERS, type Handlers, type Options } from './element-props.js';
import { announceChange, containers, focusedElements } from './element-store.js';
import { changesBetween } from './equality.js';

/** A mounted element, kept in step with a component's props. */
export class LiveElement {
  /** The mount was refused or could not load, so only a new element can help. */
  hasFailed = false;
  #isClosed = false;
  readonly #unsubscribes: (() => void)[];

  constructor(
    readonly element: CloisterElement,
    container: HTMLElement,
    private sent: Options,
    private readonly handlers: { readonly current: Handlers },
  ) {
    containers.set(element, container);
    this.#unsubscribes = Object.entries(HANDLERS).map(([prop, name]) =>
      element.on(name, (event) => this.#handle(prop as keyof Handlers, event)),
    );
    element.mount(container).catch((error: unknown) => {
      this.hasFailed = true;
      this.#logIfUnheard(error);
    });
  }

  /** Sends the options that differ from those sent before. */
  update(options: Options): void {
    const { sent } = this;
    const changes = changesBetween(sent, options);
    if (Object.keys(changes).length === 0) return;
    this.sent = options;
    this.element.update(changes).catch((error: unknown) => {
      // A refused update leaves no trace, so its sound options must go again with the next one.
      for (const name of Object.keys(changes))
        if (this.sent[name] === changes[name]) this.sent = { ...this.sent, [name]: sent[name] };
      this.#logIfUnheard(error);
    });
  }

  close(): void {
    this.#isClosed = true;
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
    this.element.unmount();
    announceChange();
  }

  #handle(prop: keyof Handlers, event: Event): void {
    if (prop === 'onFocus') focusedElements.add(this.element);
    if (prop === 'onBlur') focusedElements.delete(this.element);
    announceChange();
    this.handlers.current[prop]?.(event as never);
  }

  #logIfUnheard(error: unknown): void {
    if (!this.#isClosed && !this.handlers.current.onError) console.error(error);
  }
}

/** Reports options that were refused before there was an element to emit the error. */
export function reportRefusal(
  { onError }: Handlers,
  source: Pick<ElementEventMap['error']['detail'], 'elementType' | 'elementId'>,
  error: CloisterError,
): void {
  const detail = { ...source, timestamp: Date.now(), code: error.code, message: error.message };
  if (onError) onError(new CustomEvent('error', { detail }));
  else console.error(error);
}
