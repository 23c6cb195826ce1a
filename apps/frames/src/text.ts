import { addButtons, openText } from '@cloister/field';
import { FULL_OPTIONS } from '@cloister/protocol';
import { findPatternProblem, TEXT_INPUTS } from '@cloister/rules';
import { follow } from './extras/follow.js';
import buttonsCss from './field/buttons.css?inline';
import { serveField } from './field/serve-field.js';

// A document of its own, so that card fields download neither masks nor the pattern check.
serveField(
  openText,
  {
    optionTable: FULL_OPTIONS,
    inputs: TEXT_INPUTS,
    findProblem: findPatternProblem,
    addButtons,
  },
  { css: buttonsCss, extras: { follow } },
);
