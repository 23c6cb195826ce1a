import type { FieldFacts, InputDefinition } from '../field/input-definition.js';
import { wordingOf } from '../field/messages.js';
import type { InputRules, PersonalKind } from '../input/input-rules.js';
import { accountNumberRules } from './account-number.js';
import { layoutOfFormat, layoutOfLanguage, type DateLayout } from './date-layout.js';
import { dateRules } from './date-rules.js';
import { pinRules, routingNumberRules, ssnRules } from './fixed-digits.js';
import { ibanPlaceholder, ibanRules } from './iban-rules.js';

export type PersonalInputs = Record<PersonalKind, InputDefinition> & {
  date: { layoutOf: (field: FieldFacts) => DateLayout };
};

/** Lets the input stay empty if its field is not `required`. */
function optionally(rulesOf: InputDefinition['rules']): InputDefinition['rules'] {
  return (field): InputRules => {
    const rules = rulesOf(field);
    const isOptional = field.options.required === false;
    return { ...rules, judge: (text) => (isOptional && text === '' ? null : rules.judge(text)) };
  };
}

/** The inputs for bank and identity data. `language` is a tag such as `en-GB`. */
export function personalInputs(language: string | undefined): PersonalInputs {
  let usualLayout: DateLayout | undefined;
  const layoutOf = ({ options }: FieldFacts): DateLayout =>
    layoutOfFormat(options.format ?? '') ?? (usualLayout ??= layoutOfLanguage(language));

  return {
    iban: {
      rules: optionally(({ options }) => ibanRules(options.countries)),
      attributes: ({ options }) => ({
        placeholder: ibanPlaceholder(options.countries?.[0]),
        inputmode: undefined,
        autocapitalize: 'characters',
      }),
    },
    routingNumber: {
      rules: optionally(routingNumberRules),
      attributes: () => ({ placeholder: '123456789' }),
    },
    accountNumber: {
      rules: optionally(accountNumberRules),
      attributes: () => ({}),
    },
    ssn: {
      rules: optionally(ssnRules),
      attributes: () => ({ placeholder: '000-00-0000' }),
    },
    date: {
      layoutOf,
      rules: optionally((field) => dateRules(layoutOf(field), field.options, language)),
      attributes(field) {
        const { order, separator } = layoutOf(field);
        const words = order.map((part) => wordingOf(field, `date.${part}`));
        return { placeholder: words.join(separator) };
      },
    },
    pin: {
      rules: optionally(({ options }) => pinRules(options.length)),
      attributes: () => ({}),
    },
  };
}
