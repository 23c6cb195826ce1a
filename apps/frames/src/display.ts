import { openDisplay } from '@cloister/field';
import { drawMark } from '@cloister/marks';
import { FULL_OPTIONS } from '@cloister/protocol';
import { follow } from './extras/follow.js';
import { addButtonRules } from './field/button-style.js';
import { cardFeatures } from './field/card-features.js';
import { layOutCard } from './field/card-layout.js';
import cardCss from './field/card.css?inline';
import displayCss from './field/display.css?inline';
import { serveField } from './field/serve-field.js';

serveField(
  openDisplay,
  { ...cardFeatures({ drawMark }), optionTable: FULL_OPTIONS },
  {
    css: cardCss + displayCss,
    layOut: layOutCard,
    extendSheet: addButtonRules,
    extras: { follow },
  },
);
