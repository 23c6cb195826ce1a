import { Cloister, CloisterError } from '@cloister/elements';
import { chargeToken, fetchConfig, fetchMaskedToken } from '../shared/backend.js';
import { byId } from '../shared/dom.js';
import { handleSubmits, mountWithErrors } from '../shared/form.js';
import { showStatus } from '../shared/status.js';

const status = byId('status');

async function start(): Promise<() => Promise<void>> {
  const { publicKey, vaultUrl } = await fetchConfig();
  const cloister = Cloister(publicKey, { url: vaultUrl });
  const number = cloister.createElement('cardNumber', { targetId: 'number' });
  const expiry = cloister.createElement('expiry', { targetId: 'expiry' });
  const cvc = cloister.createElement('cvv', { targetId: 'cvc' });
  const elements = [number, expiry, cvc];

  number.on('change', ({ detail }) => {
    byId('brand').textContent = detail.cardBrand;
  });
  await mountWithErrors(elements);

  return async () => {
    byId('charge').textContent = 'No payment yet.';
    try {
      const token = await cloister.tokens.create({
        type: 'card',
        data: { number, expiration_month: expiry, expiration_year: expiry, cvc },
      });
      byId('token').textContent = await fetchMaskedToken(token.id);
      const charge = await chargeToken(token.id);
      byId('charge').textContent = JSON.stringify(charge, null, 2);
      showStatus(
        status,
        charge.outcome === 'approved' ? 'success' : 'failure',
        `Payment ${charge.outcome}. Your card is now token ${token.id}.`,
      );
    } catch (error) {
      if (!(error instanceof CloisterError && error.code === 'VALIDATION_ERROR')) throw error;
      showStatus(status, 'failure', 'Check your card details.');
      elements.find((element) => !element.valid)?.focus();
    }
  };
}

handleSubmits(byId('checkout'), byId('pay'), start());
