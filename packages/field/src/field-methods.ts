import {
  checkOptions,
  isIntegerIn,
  isPlainObject,
  isString,
  type ElementKind,
  type FieldMethods,
  type FrameOptions,
} from '@cloister/protocol';
import type { Unchecked } from './answer.js';
import type { Controller, FieldEnvironment, OpenController } from './features.js';
import { checkVersion, FrameError, misconfigured } from './frame-error.js';
import { readSurroundings } from './read-surroundings.js';

const MOST_FIELDS_IN_REQUEST = 1000;

/** The boundary of a field: whatever the page sends is checked here, and typed from here on. */
export function createFieldMethods(
  environment: FieldEnvironment,
  open: OpenController,
): Unchecked<FieldMethods> {
  let controller: Controller | undefined;
  let type: ElementKind;
  /** Each of these disables the field by itself. */
  const disabledBy: { option?: boolean; fieldset?: boolean } = {};
  const disabled = (): FrameOptions => ({ disabled: disabledBy.fieldset || disabledBy.option });

  function started(): Controller {
    if (!controller) throw misconfigured('The field has not been started.');
    return controller;
  }

  function readOptions(given: unknown, current?: FrameOptions): FrameOptions {
    const checked = checkOptions(
      environment.optionTable,
      type,
      isPlainObject(given) ? given : {},
      current,
    );
    if ('problem' in checked) throw misconfigured(checked.problem);
    const problem = environment.findProblem(checked.options);
    if (problem) throw misconfigured(problem);
    if ('disabled' in checked.options) disabledBy.option = checked.options.disabled;
    return { ...checked.options, ...disabled() };
  }

  return {
    start(message) {
      if (controller) throw misconfigured('The field has already been started.');
      const setup = isPlainObject(message) ? message : {};
      checkVersion(setup.version);
      // `open` refuses a type that it does not have.
      type = String(setup.type) as ElementKind;
      const surroundings = readSurroundings(setup.surroundings);
      disabledBy.fieldset = surroundings.isDisabled;
      controller = open(type, readOptions(setup.options), surroundings, environment);
      return controller.describe();
    },
    update(changes) {
      const { options } = started().field;
      started().update(readOptions(changes, options));
      return started().describe();
    },
    adapt(message) {
      const surroundings = readSurroundings(message);
      started().adapt(surroundings);
      if (surroundings.isDisabled === disabledBy.fieldset) return;
      disabledBy.fieldset = surroundings.isDisabled;
      started().update(disabled());
    },
    focus: (input) => started().focus(input),
    blur: () => started().blur(),
    clear(isFocusElsewhere) {
      if (isFocusElsewhere === true) started().blur();
      started().fill();
    },
    validate: () => started().validate(),
    setValue(reference) {
      const { options } = started().field;
      const answers = environment.findDesks().map((desk) => desk.reveal(reference, type, options));
      // Another instance's coordinator does not know the reference.
      const answer = answers.find((it) => 'value' in it) ?? answers[0];
      if (!answer) throw misconfigured('Call tokens.retrieve() first.');
      if ('failure' in answer) throw new FrameError(answer.failure);
      started().fill(answer.value);
    },
    setNetwork(network) {
      const field = started();
      if (!field.setNetwork) throw misconfigured('Option "coBadge" or "binLookup" must be set.');
      field.setNetwork(network);
    },
    share(ticket, index) {
      if (!isString(ticket) || !isIntegerIn(index, 0, MOST_FIELDS_IN_REQUEST - 1)) {
        throw misconfigured(`A request can hold at most ${MOST_FIELDS_IN_REQUEST} elements.`);
      }
      const parcel = started().pack();
      for (const desk of environment.findDesks()) desk.receive(ticket, index, parcel);
    },
  };
}
