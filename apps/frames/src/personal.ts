import { addButtons, openPersonal } from '@cloister/field';
import { FULL_OPTIONS } from '@cloister/protocol';
import { findPersonalProblem, personalInputs } from '@cloister/rules';
import { follow } from './extras/follow.js';
import buttonsCss from './field/buttons.css?inline';
import { serveField } from './field/serve-field.js';

// Bank and identity data has a document of its own, so that card fields download none of it.
const inputs = personalInputs(new URLSearchParams(location.search).get('lang') ?? undefined);
serveField(
  openPersonal(inputs),
  { optionTable: FULL_OPTIONS, inputs, findProblem: findPersonalProblem, addButtons },
  {
    css: buttonsCss,
    extras: { follow },
    alphabetOf: ({ type }) =>
      type === 'iban' ? '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' : undefined,
  },
);
