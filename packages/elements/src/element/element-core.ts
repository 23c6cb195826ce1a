import type { ElementKind, FieldMethods, FrameOptions } from '@cloister/protocol';
import type { FieldState, InputKind, Messages } from '@cloister/rules';
import { CloisterError, failure } from '../error.js';
import { checkAlive } from '../instance-context.js';
import { plainCopy } from '../plain-copy.js';
import { findContainer, occupants, releaseContainer } from './container.js';
import { ElementEvents } from './element-events.js';
import { readOptions } from './element-options.js';
import { MountedField, type Instance } from './mounted-field.js';

let elementCount = 0;

const isUnreachable = (error: unknown): boolean =>
  error instanceof CloisterError && error.code === 'MOUNT_ERROR';

/** An element's life: its options and listeners, which outlast any one mount. */
export class ElementCore {
  readonly id: string;
  readonly events: ElementEvents;
  options: FrameOptions;
  field: MountedField | undefined;
  /** Runs when the field has started, afresh or again, and when it has taken new options. */
  onSetUp: ((isFresh: boolean) => void) | undefined;

  constructor(
    readonly instance: Instance,
    readonly type: ElementKind,
    options: unknown,
  ) {
    this.options = readOptions(type, options);
    this.id = this.options.targetId ?? `cloister-${type}-${++elementCount}`;
    this.events = new ElementEvents(
      { elementType: type, elementId: this.id },
      instance.options.debug ?? false,
    );
  }

  async mount(target: unknown): Promise<void> {
    try {
      this.field = this.#open(target);
    } catch (error) {
      throw this.events.report(error);
    }
    this.instance.fields.add(this.field);
    return this.field.ready.promise;
  }

  unmount(reason?: CloisterError): void {
    const { field, instance } = this;
    if (!field) return;
    this.field = undefined;
    instance.fields.delete(field);
    field.close(reason);
    releaseContainer(field.container);
    if (instance.fields.size === 0) instance.backend.release();
  }

  update(given: unknown): Promise<void> {
    return this.#reporting(() => {
      checkAlive(this.instance);
      return this.#apply(readOptions(this.type, given, this.options));
    });
  }

  focus(input?: InputKind): void {
    this.#tell('focus', input);
  }

  blur(): void {
    this.#tell('blur');
  }

  clear(): void {
    // The frame may hear of this before the click that took its focus, and would then flag its gap.
    const container = this.field?.container;
    const root = container?.getRootNode() as Document | undefined;
    this.#tell('clear', !container?.contains(root?.activeElement ?? null));
  }

  validate(): Promise<FieldState> {
    return this.#reporting(() => this.mountedField().link.call('validate'));
  }

  set(method: 'setValue' | 'setNetwork', value: unknown): Promise<void> {
    return this.#reporting(() => this.mountedField().link.call(method, plainCopy(value)));
  }

  mountedField(): MountedField {
    if (this.field) return this.field;
    throw failure('MOUNT_ERROR', `Element "${this.id}" is not mounted. Call mount() first.`);
  }

  /** The element's own messages, over those of the instance. */
  messagesWith(own: Messages | undefined): Messages {
    return { ...this.instance.options.messages, ...own };
  }

  async #reporting<Value>(call: () => Promise<Value>): Promise<Value> {
    try {
      return await call();
    } catch (error) {
      throw this.events.report(error);
    }
  }

  #open(target: unknown): MountedField {
    checkAlive(this.instance);
    this.field?.checkPlace();
    if (!this.field?.isInPage) this.unmount();
    if (this.field)
      throw failure(
        'MOUNT_ERROR',
        `Element "${this.id}" is already mounted. Call unmount() first.`,
      );
    const container = findContainer(target);
    const field = new MountedField(this, container, (error) => {
      this.unmount(error);
      this.events.report(error);
    });
    occupants.set(container, field);
    return field;
  }

  /** Options are kept only once the field has taken them, so a refused change leaves no trace. */
  async #apply(changes: FrameOptions): Promise<void> {
    const { field } = this;
    const sent =
      'messages' in changes
        ? { ...changes, messages: this.messagesWith(changes.messages) }
        : changes;
    const description =
      field &&
      (await field.link.call('update', sent).catch((error: unknown) => {
        // A field that is out of the page takes the options when it starts again.
        if (isUnreachable(error)) return undefined;
        throw error;
      }));
    this.options = { ...this.options, ...changes };
    if (!description) return;
    field.link.refresh(description);
    this.onSetUp?.(false);
    await field.adapt();
  }

  #tell<Name extends 'focus' | 'blur' | 'clear'>(
    method: Name,
    ...args: Parameters<FieldMethods[Name]>
  ): void {
    const { field } = this;
    field?.link.call(method, ...args).catch((error: unknown) => {
      if (this.field === field && !isUnreachable(error)) this.events.report(error);
    });
  }
}
