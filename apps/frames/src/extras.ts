import { EXTRAS } from './extras/all-extras.js';
import type { ExtrasScript } from './extras/load-extras.js';

// What the `field` document loads once it is ready.
(document.currentScript as ExtrasScript).extras = EXTRAS;
