import '../tag-types/jsx.js';
import { defineTags } from '../tags.js';

export { Checkout, type CheckoutProps } from './checkout.js';
export * from './parts.js';

defineTags();
