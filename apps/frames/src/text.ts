import { findPatternProblem, TEXT_INPUT_RULES } from '@cloister/rules';
import { serveField } from './field/serve-field.js';

// A document of its own, so that card fields download neither masks nor the pattern check.
serveField({ rules: TEXT_INPUT_RULES, findProblem: findPatternProblem });
