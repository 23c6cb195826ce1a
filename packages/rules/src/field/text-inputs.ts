import { textRules } from '../input/text.js';
import type { InputDefinitions } from './input-definition.js';

export const TEXT_INPUTS: InputDefinitions = {
  text: {
    rules: (field) => textRules(field.options),
    attributes: ({ options }) => ({
      type: options.password ? 'password' : 'text',
      inputmode: undefined,
      dir: options.mask && 'ltr',
      'aria-required': String(options.required ?? false),
    }),
    // A new transform on the old text would let the page test that text against any pattern.
    // The lists are copied, as the page's own may bring a `toString` or a `join` with them.
    isEmptiedBy: (before, after) =>
      String([before.transform].flat()) !== String([after.transform].flat()),
  },
};
