import { Cloister } from '@cloister/elements';
import { fetchConfig, issueCard } from '../shared/backend.js';
import { byId, messageOf } from '../shared/dom.js';
import { logEvents } from '../shared/event-log.js';
import { showStatus } from '../shared/status.js';

/** Two rows of light digits. A `vw` is that of the frame, so they grow with the card. */
const EMBOSSED = {
  stackAt: 1000,
  iconPosition: 'right',
  style: {
    base: {
      color: '#fff',
      // The card's own colour, so that the digits' contrast does not depend on the page.
      backgroundColor: '#172c7a',
      fontFamily: "ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace",
      fontSize: '6vw',
      // With less, the frame would find room for a third row.
      padding: '4vw 12px',
      textShadow: '0 1px 2px #0008',
      '::placeholder': { color: '#c9d6ff' },
    },
  },
} as const;

const toggle = byId('toggle');
const showFailure = (error: unknown): void =>
  showStatus(byId('status'), 'failure', messageOf(error));

async function start(): Promise<void> {
  const [{ publicKey, vaultUrl }, { id }] = await Promise.all([fetchConfig(), issueCard()]);
  const cloister = Cloister(publicKey, {
    url: vaultUrl,
    sessionAuthorizationUrl: '/api/card-sessions',
    // A card has no lines between its parts.
    theme: { colors: { border: { default: 'transparent' } } },
  });
  const card = cloister.createElement('cardDisplay', { tokenId: id, ...EMBOSSED });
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
