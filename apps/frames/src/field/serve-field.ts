import {
  checkOptions,
  FIELD_TYPES,
  isIntegerIn,
  isPlainObject,
  isString,
  type FieldEvent,
  type FieldMethods,
  type FrameOptions,
} from '@cloister/protocol';
import { ENGLISH, FieldModel, type FieldType } from '@cloister/rules';
import { checkVersion, misconfigured } from '../shared/frame-error.js';
import { findInboxes } from '../shared/handover.js';
import { servePage } from '../shared/serve-page.js';
import { readSettings } from '../shared/settings.js';
import type { Features } from './features.js';
import { FieldController } from './field-controller.js';
import { readSurroundings } from './read-surroundings.js';

const MOST_FIELDS_IN_REQUEST = 1000;

/** The boundary of a field frame: whatever the page sends is checked here, and typed from here on. */
export function serveField(features: Features): void {
  const { publicKey, binLength, translation = ENGLISH } = readSettings();
  let controller: FieldController | undefined;

  function started(): FieldController {
    if (!controller) throw misconfigured('The field has not been started.');
    return controller;
  }

  function readOptions(type: FieldType, given: unknown, current?: FrameOptions): FrameOptions {
    const checked = checkOptions(type, isPlainObject(given) ? given : {}, current);
    if ('problem' in checked) throw misconfigured(checked.problem);
    const problem = features.findProblem(checked.options);
    if (problem) throw misconfigured(problem);
    return checked.options;
  }

  function notify(event: FieldEvent): void {
    // The call fails only once the page has let go of this frame.
    page.then((peer) => peer.notify(event)).catch(() => undefined);
  }

  const page = servePage<FieldMethods>({
    start(message) {
      if (controller) throw misconfigured('The field has already been started.');
      const setup = isPlainObject(message) ? message : {};
      checkVersion(setup.version);
      const type = FIELD_TYPES.find((known) => known === setup.type);
      if (!type) throw misconfigured('The vault does not know this type of element. Upgrade it.');

      const field = new FieldModel(type, readOptions(type, setup.options), {
        binLength,
        translation,
        rules: features.rules,
      });
      controller = new FieldController(
        field,
        readSurroundings(setup.surroundings),
        features,
        notify,
      );
      return controller.describe();
    },
    update(changes) {
      const { type, options } = started().field;
      started().update(readOptions(type, changes, options));
      return started().describe();
    },
    adapt: (surroundings) => started().adapt(readSurroundings(surroundings)),
    focus: () => started().focus(),
    blur: () => started().blur(),
    clear: () => started().clear(),
    validate: () => started().validate(),
    share(ticket, index) {
      if (!isString(ticket) || !isIntegerIn(index, 0, MOST_FIELDS_IN_REQUEST - 1)) {
        throw misconfigured(`A request can hold at most ${MOST_FIELDS_IN_REQUEST} elements.`);
      }
      const parcel = started().pack();
      for (const receive of findInboxes(publicKey)) receive(ticket, index, parcel);
    },
  });
}
