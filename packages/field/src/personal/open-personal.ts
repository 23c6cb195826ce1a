import type { FrameOptions, Surroundings } from '@cloister/protocol';
import {
  unfinished,
  wordingOf,
  type FieldType,
  type InputDefinition,
  type PersonalInputs,
} from '@cloister/rules';
import type { Controller, FieldEnvironment, OpenController } from '../features.js';
import { FieldController } from '../field-controller.js';
import { misconfigured } from '../frame-error.js';
import { AccountPair } from './account-pair.js';
import { conceal } from './concealment.js';
import { PersonalField, type PersonalContext } from './personal-field.js';

/** A mismatch is never final: an error at the first wrong digit would tell the page of the rest. */
function confirming(account: InputDefinition, pair: AccountPair): InputDefinition {
  return {
    ...account,
    rules(field) {
      const rules = account.rules(field);
      return {
        ...rules,
        judge: (text) =>
          pair.matches(text) ? rules.judge(text) : unfinished(text ? 'MISMATCH' : 'REQUIRED'),
      };
    },
  };
}

function asConfirmation(context: PersonalContext, options: FrameOptions): PersonalContext {
  const { inputs, translation, pair } = context;
  if (!pair || options.confirms === undefined) return context;
  return {
    ...context,
    inputs: { ...inputs, accountNumber: confirming(inputs.accountNumber, pair) },
    translation: {
      ...translation,
      'accountNumber.label': wordingOf({ options, context }, 'confirmation.label'),
      'accountNumber.REQUIRED': wordingOf({ options, context }, 'confirmation.REQUIRED'),
    },
  };
}

/** With a text of its own in that field, the page could test guesses at the other. */
function refuseValue({ confirms }: FrameOptions, value: unknown): void {
  if (confirms !== undefined && value)
    throw misconfigured('An element with "confirms" takes no value. The user must type in it.');
}

/** Keeps an account number's end of its pair up to date. */
class PersonalController extends FieldController {
  declare readonly field: PersonalField;

  override update(changes: FrameOptions): void {
    refuseValue(this.field.options, changes.value);
    super.update(changes);
  }

  override fill(value?: FrameOptions['value']): void {
    refuseValue(this.field.options, value);
    super.fill(value);
  }

  override adapt(surroundings: Surroundings): void {
    const { pair } = this.field.context;
    if (pair) pair.id = surroundings.cardId;
    super.adapt(surroundings);
  }

  override report(): void {
    this.field.context.pair?.meet(this.field.inputs[0]?.text ?? '');
    super.report();
  }
}

/** Opens an element for bank or identity data, whose kinds of input are `inputs`. */
export function openPersonal(inputs: PersonalInputs): OpenController {
  return (type, options, surroundings, environment): Controller => {
    refuseValue(options, options.value);
    const { confirms } = options;
    const onChange = confirms === undefined ? undefined : () => controller.report();
    const pair =
      type === 'accountNumber' ? new AccountPair(environment.findDesks, onChange) : undefined;
    if (pair) pair.id = surroundings.cardId;
    const context = asConfirmation({ ...environment, inputs, pair }, options);

    const notify: FieldEnvironment['notify'] = (event) => {
      if (event.name === 'focus' && confirms !== undefined && pair?.id === undefined)
        console.warn(
          `Cloister: "confirms" is "${confirms}", the id of no accountNumber in its form.`,
        );
      environment.notify(event);
    };
    const field = new PersonalField(type as FieldType, options, context);
    const controller = new PersonalController(field, surroundings, {
      ...environment,
      notify,
      addButtons(_, view) {
        conceal(field, view);
        environment.addButtons?.(field, view, notify);
      },
    });
    return controller;
  };
}
