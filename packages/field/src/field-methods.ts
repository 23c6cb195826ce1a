import {
  checkOptions,
  FIELD_TYPES,
  isIntegerIn,
  isPlainObject,
  isString,
  type FieldMethods,
  type FrameOptions,
} from '@cloister/protocol';
import { FieldModel, type FieldType } from '@cloister/rules';
import type { Unchecked } from './answer.js';
import type { FieldEnvironment } from './features.js';
import { FieldController } from './field-controller.js';
import { checkVersion, misconfigured } from './frame-error.js';
import { readSurroundings } from './read-surroundings.js';

const MOST_FIELDS_IN_REQUEST = 1000;

/** The boundary of a field: whatever the page sends is checked here, and typed from here on. */
export function createFieldMethods(environment: FieldEnvironment): Unchecked<FieldMethods> {
  let controller: FieldController | undefined;

  function started(): FieldController {
    if (!controller) throw misconfigured('The field has not been started.');
    return controller;
  }

  function readOptions(type: FieldType, given: unknown, current?: FrameOptions): FrameOptions {
    const checked = checkOptions(type, isPlainObject(given) ? given : {}, current);
    if ('problem' in checked) throw misconfigured(checked.problem);
    const problem = environment.findProblem(checked.options);
    if (problem) throw misconfigured(problem);
    return checked.options;
  }

  return {
    start(message) {
      if (controller) throw misconfigured('The field has already been started.');
      const setup = isPlainObject(message) ? message : {};
      checkVersion(setup.version);
      const type = FIELD_TYPES.find((known) => known === setup.type);
      if (!type) throw misconfigured('The vault does not know this type of element. Upgrade it.');

      const field = new FieldModel(type, readOptions(type, setup.options), environment);
      controller = new FieldController(field, readSurroundings(setup.surroundings), environment);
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
      environment.share(ticket, index, started().pack());
    },
  };
}
