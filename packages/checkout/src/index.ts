import './tag-types/jsx.js';
import { defineTags } from './tags.js';

export type { CheckoutElement } from './tag-types/dom.js';
export type * from './types.js';
export type { CheckoutMessages } from './words/english.js';

defineTags();
