export * from './test-cloister.js';
export type { SimulatedFailure } from './failures.js';
export type { SimulatedRecord } from './simulated-vault.js';
