import type { FrameOptions } from '@cloister/protocol';
import type { FieldState, FieldType, Messages } from '@cloister/rules';
import { CloisterError, failure } from '../error.js';
import { checkAlive, type InstanceContext } from '../instance-context.js';
import { claimContainer, releaseContainer } from './container.js';
import { ElementEvents } from './element-events.js';
import { readOptions } from './element-options.js';
import { MountedField } from './mounted-field.js';

let elementCount = 0;

const isUnreachable = (error: unknown): boolean =>
  error instanceof CloisterError && error.code === 'MOUNT_ERROR';

/** An element's life: its options and listeners, which outlast any one mount. */
export class ElementCore {
  readonly id: string;
  readonly events: ElementEvents;
  options: FrameOptions;
  field: MountedField | undefined;

  constructor(
    readonly instance: InstanceContext,
    readonly type: FieldType,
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

  async update(given: unknown): Promise<void> {
    try {
      checkAlive(this.instance);
      await this.#apply(readOptions(this.type, given, this.options));
    } catch (error) {
      throw this.events.report(error);
    }
  }

  focus(): void {
    this.#tell('focus');
  }

  blur(): void {
    this.#tell('blur');
  }

  clear(): void {
    this.#tell('clear');
  }

  async validate(): Promise<FieldState> {
    try {
      return await this.mountedField().link.call('validate');
    } catch (error) {
      throw this.events.report(error);
    }
  }

  mountedField(): MountedField {
    if (this.field) return this.field;
    throw failure('MOUNT_ERROR', `Element "${this.id}" is not mounted. Call mount() first.`);
  }

  /** The element's own messages, over those of the instance. */
  messagesWith(own: Messages | undefined): Messages {
    return { ...this.instance.options.messages, ...own };
  }

  #open(target: unknown): MountedField {
    checkAlive(this.instance);
    if (this.field)
      throw failure(
        'MOUNT_ERROR',
        `Element "${this.id}" is already mounted. Call unmount() first.`,
      );
    const container = claimContainer(target);
    try {
      return new MountedField(this, container, (error) => {
        this.unmount(error);
        this.events.report(error);
      });
    } catch (error) {
      releaseContainer(container);
      throw error;
    }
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
    await field.adapt();
  }

  #tell(method: 'focus' | 'blur' | 'clear'): void {
    const { field } = this;
    field?.link.call(method).catch((error: unknown) => {
      if (this.field === field && !isUnreachable(error)) this.events.report(error);
    });
  }
}
