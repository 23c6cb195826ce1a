import type { ElementKind } from '@cloister/protocol';
import { misconfigured, toCloisterError, type CloisterError } from '../error.js';
import type { ElementEventMap } from '../types/events.js';

type EventName = keyof ElementEventMap;

const EVENT_NAMES: readonly EventName[] = [
  'ready',
  'change',
  'focus',
  'blur',
  'keydown',
  'click',
  'copy',
  'networkChanged',
  'error',
];

/** An element's listeners. As in the DOM, one that throws does not stop the others. */
export class ElementEvents {
  readonly #target = new EventTarget();
  /** A test runner takes jsdom's globals away while it empties the page, which a field reports. */
  readonly #Event = CustomEvent;

  constructor(
    private readonly source: { elementType: ElementKind; elementId: string },
    private readonly isDebugging: boolean,
  ) {}

  on(name: EventName, listener: (event: never) => void): () => void {
    if (!EVENT_NAMES.includes(name) || typeof listener !== 'function') {
      throw misconfigured(`on() takes one of ${EVENT_NAMES.join(', ')}, and a function.`);
    }
    // A wrapper of its own, so that each subscription can be ended by itself.
    const handle = (event: Event): void => listener(event as never);
    this.#target.addEventListener(name, handle);
    return () => this.#target.removeEventListener(name, handle);
  }

  /** Returns false if a listener called `preventDefault()`. */
  emit(name: EventName, more?: object): boolean {
    const detail = { ...this.source, timestamp: Date.now(), ...more };
    if (this.isDebugging) console.debug(`Cloister: ${name}`, detail);
    return this.#target.dispatchEvent(
      new this.#Event(name, { detail, cancelable: name === 'keydown' }),
    );
  }

  /** Emits a failure, and returns it to be thrown. */
  report(cause: unknown): CloisterError {
    const error = toCloisterError(cause);
    const { code, message, status, validationErrors } = error;
    this.emit('error', {
      code,
      message,
      ...(status && { status }),
      ...(validationErrors && { validationErrors }),
    });
    return error;
  }
}
