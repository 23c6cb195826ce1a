import { openField } from '@cloister/field';
import { PLAIN_OPTIONS } from '@cloister/protocol';
import type { Extras } from './extras/all-extras.js';
import { loadExtras } from './extras/load-extras.js';
import { cardFeatures } from './field/card-features.js';
import { serveField } from './field/serve-field.js';

// What most forms load, so it has nothing that a plain card field can do without.
const extras: Extras = {};
serveField(
  openField,
  { ...cardFeatures(extras), optionTable: PLAIN_OPTIONS },
  { css: '', extras, loadExtras },
);
