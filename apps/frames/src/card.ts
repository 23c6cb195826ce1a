import { addButtons, CardNavigation, openFieldWithNetworks } from '@cloister/field';
import { drawMark } from '@cloister/marks';
import { FULL_OPTIONS } from '@cloister/protocol';
import { EXTRAS } from './extras/all-extras.js';
import buttonsCss from './field/buttons.css?inline';
import { cardFeatures } from './field/card-features.js';
import { layOutCard } from './field/card-layout.js';
import cardCss from './field/card.css?inline';
import { drawIcon } from './field/icons.js';
import networkCss from './field/network.css?inline';
import { serveField } from './field/serve-field.js';

// The `card` element, and any card field with a button, brands of its own or BIN data.
serveField(
  openFieldWithNetworks,
  {
    ...cardFeatures(EXTRAS),
    optionTable: FULL_OPTIONS,
    addButtons,
    CardNavigation,
    drawNetwork: (network) => drawIcon(drawMark(network)),
  },
  { css: cardCss + buttonsCss + networkCss, layOut: layOutCard, extras: EXTRAS },
);
