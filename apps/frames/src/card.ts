import { addButtons, linkCardInputs, openField } from '@cloister/field';
import buttonsCss from './field/buttons.css?inline';
import { CARD_FEATURES } from './field/card-features.js';
import { layOutCard } from './field/card-layout.js';
import cardCss from './field/card.css?inline';
import { serveField } from './field/serve-field.js';

// The `card` element, and any card field with a button.
serveField(
  openField,
  { ...CARD_FEATURES, addButtons, linkCardInputs },
  { css: cardCss + buttonsCss, layOut: layOutCard },
);
