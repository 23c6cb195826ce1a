// The composition root: makes each domain, and hands it what it needs.

export { createVault, type Vault, type VaultOptions } from './vault.js';
