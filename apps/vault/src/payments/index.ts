// Taking money: checkout sessions, charges and saved cards, processors, and network tokens.

export { composePayments, type PaymentDomain, type PaymentOptions } from './compose.js';
export { paymentSchema } from './charges/replies.js';
export { paymentListingSchema, settlementSchema } from './charges/schemas.js';
export { checkoutVariables } from './checkout/client-token.js';
export { networkTokenVariables, providerOf } from './network-tokens/settings.js';
export type { ProcessorFactory } from './processors/processor.js';
export { openSandbox } from './processors/sandbox/bank.js';
export { isDeclinedTestCard } from './processors/sandbox/test-cards.js';
export { processorEnvironment } from './processors/settings.js';
