import { openDisplay } from '@cloister/field';
import { FULL_OPTIONS } from '@cloister/protocol';
import { CARD_FEATURES } from './field/card-features.js';
import { layOutCard } from './field/card-layout.js';
import cardCss from './field/card.css?inline';
import displayCss from './field/display.css?inline';
import { serveField } from './field/serve-field.js';

serveField(
  openDisplay,
  { ...CARD_FEATURES, optionTable: FULL_OPTIONS },
  { css: cardCss + displayCss, layOut: layOutCard },
);
