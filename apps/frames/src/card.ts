import { addButtons, linkCardInputs, openFieldWithNetworks } from '@cloister/field';
import { FULL_OPTIONS } from '@cloister/protocol';
import buttonsCss from './field/buttons.css?inline';
import { CARD_FEATURES } from './field/card-features.js';
import { layOutCard } from './field/card-layout.js';
import cardCss from './field/card.css?inline';
import { drawNetwork } from './field/network-icon.js';
import networkCss from './field/network.css?inline';
import { serveField } from './field/serve-field.js';

// The `card` element, and any card field with a button, brands of its own or BIN data.
serveField(
  openFieldWithNetworks,
  { ...CARD_FEATURES, optionTable: FULL_OPTIONS, addButtons, linkCardInputs, drawNetwork },
  { css: cardCss + buttonsCss + networkCss, layOut: layOutCard },
);
