import type { FrameOptions } from '@cloister/protocol';
import { FieldModel } from '@cloister/rules';
import type { OpenController } from './features.js';
import { FieldController } from './field-controller.js';
import { unsealed, type Parcel } from './parcel.js';

/**
 * A proxy's reply may repeat any element's value. Sent on as a text, a security code could be stored
 * or mailed, so the field stays sealed until it is cleared or takes a retrieved value.
 */
class TextController extends FieldController {
  #isSealed = false;

  override fill(value?: FrameOptions['value']): void {
    const text = unsealed(value);
    this.#isSealed = text !== undefined;
    super.fill(text ?? value);
  }

  override pack(): Parcel {
    return { ...super.pack(), isSealed: this.#isSealed };
  }
}

export const openText: OpenController = (type, options, surroundings, environment) =>
  new TextController(
    new FieldModel(type as 'text', options, environment),
    surroundings,
    environment,
  );
