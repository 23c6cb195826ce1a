import type { CoordinatorMethods } from '@cloister/protocol';
import { Inbox } from './coordinator/inbox.js';
import { createSender } from './coordinator/send.js';
import { openInbox } from './shared/handover.js';
import { servePage } from './shared/serve-page.js';
import { readSettings } from './shared/settings.js';

const { publicKey } = readSettings();
const inbox = new Inbox();
openInbox(publicKey, (ticket, index, parcel) => inbox.put(ticket, index, parcel));
void servePage<CoordinatorMethods>({ send: createSender(publicKey, inbox) });
