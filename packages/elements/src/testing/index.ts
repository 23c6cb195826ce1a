export * from './test-cloister.js';
export type { SimulatedFailure } from './failures.js';
export type {
  SimulatedProxies,
  SimulatedProxyCall,
  SimulatedProxyReply,
} from './simulated-proxies.js';
export type { SimulatedRecord } from './simulated-vault.js';
