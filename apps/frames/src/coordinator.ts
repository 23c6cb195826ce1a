import { createCoordinator } from '@cloister/field';
import type { CoordinatorMethods } from '@cloister/protocol';
import { callVault } from './coordinator/vault-client.js';
import { openDesk } from './shared/handover.js';
import { servePage } from './shared/serve-page.js';
import { readSettings } from './shared/settings.js';

const { publicKey } = readSettings();
const { send, desk } = createCoordinator((call) => callVault(call.sessionKey ?? publicKey, call));
openDesk(publicKey, desk);
servePage<CoordinatorMethods>({ send });
