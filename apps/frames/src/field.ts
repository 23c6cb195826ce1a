import { openField } from '@cloister/field';
import { PLAIN_OPTIONS } from '@cloister/protocol';
import { CARD_FEATURES } from './field/card-features.js';
import { serveField } from './field/serve-field.js';

// What most forms load, so it has nothing that a plain card field can do without.
serveField(openField, { ...CARD_FEATURES, optionTable: PLAIN_OPTIONS }, { css: '' });
