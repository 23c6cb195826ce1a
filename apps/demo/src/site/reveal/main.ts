import { Cloister } from '@cloister/elements';
import { fetchConfig, issueCard } from '../shared/backend.js';
import { byId, messageOf } from '../shared/dom.js';
import { logEvents } from '../shared/event-log.js';
import { showStatus } from '../shared/status.js';

const toggle = byId('toggle');
const showFailure = (error: unknown): void =>
  showStatus(byId('status'), 'failure', messageOf(error));

async function start(): Promise<void> {
  const [{ publicKey, vaultUrl }, { id }] = await Promise.all([fetchConfig(), issueCard()]);
  const cloister = Cloister(publicKey, {
    url: vaultUrl,
    sessionAuthorizationUrl: '/api/card-sessions',
  });
  const card = cloister.createElement('cardDisplay', { tokenId: id });
  const copy = cloister.createElement('copyButton', { text: 'Copy number' });
  for (const element of [card, copy]) logEvents(element, byId('events'));
  card.on('error', ({ detail }) => showFailure(detail.message));

  toggle.addEventListener('click', () => {
    const isShown = toggle.ariaPressed !== 'true';
    toggle.ariaPressed = String(isShown);
    const part = { display: isShown ? 'visible' : 'masked' } as const;
    card.update({ number: part, expiration: part, cvc: part }).catch(showFailure);
  });
  await Promise.all([copy.setValueRef(card.number), card.mount('#card'), copy.mount('#copy')]);
}

start().catch(showFailure);
