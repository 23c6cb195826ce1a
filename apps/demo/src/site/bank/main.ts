import { Cloister, CloisterError, type Token } from '@cloister/elements';
import { fetchConfig, fetchMaskedToken } from '../shared/backend.js';
import { byId } from '../shared/dom.js';
import { handleSubmits, mountWithErrors } from '../shared/form.js';
import { showStatus } from '../shared/status.js';

const form = byId('payout') as HTMLFormElement;
const status = byId('status');

const hasIban = (): boolean => new FormData(form).get('region') === 'iban';

function showRegion(): void {
  byId('us-fields').hidden = hasIban();
  byId('iban-fields').hidden = !hasIban();
}

/** The latest date of birth of an adult. */
function eighteenYearsAgo(): string {
  const date = new Date();
  date.setUTCFullYear(date.getUTCFullYear() - 18);
  return date.toISOString().slice(0, 10);
}

async function start(): Promise<() => Promise<void>> {
  const { publicKey, vaultUrl } = await fetchConfig();
  const cloister = Cloister(publicKey, { url: vaultUrl });
  const routing = cloister.createElement('routingNumber', { targetId: 'routing' });
  const account = cloister.createElement('accountNumber', { targetId: 'account' });
  const confirmation = cloister.createElement('accountNumber', {
    targetId: 'confirmation',
    confirms: account.id,
  });
  const ssn = cloister.createElement('ssn', { targetId: 'ssn' });
  const iban = cloister.createElement('iban', { targetId: 'iban' });
  const birth = cloister.createElement('date', {
    targetId: 'birth',
    ariaLabel: 'Date of birth',
    autoComplete: 'bday',
    min: '1900-01-01',
    max: eighteenYearsAgo(),
    messages: { DATE_TOO_LATE: 'You must be 18 or older.' },
  });

  const countries = new Intl.DisplayNames('en', { type: 'region' });
  iban.on('change', ({ detail: { country } }) => {
    byId('country').textContent = country && (countries.of(country) ?? country);
  });
  await mountWithErrors([routing, account, confirmation, ssn, iban, birth]);

  /** One call makes all the tokens, or none. */
  function tokenize(): Promise<readonly Token[]> {
    const born = { type: 'token', data: { date_of_birth: birth } };
    if (hasIban()) return cloister.tokenize([{ type: 'iban', data: iban }, born]);
    return cloister.tokenize([
      { type: 'bank', data: { routing_number: routing, account_number: account } },
      { type: 'social_security_number', data: ssn },
      born,
    ]);
  }

  return async () => {
    try {
      const tokens = await tokenize();
      const masked = await Promise.all(tokens.map(({ id }) => fetchMaskedToken(id)));
      byId('tokens').textContent = masked.join('\n');
      showStatus(status, 'success', `Saved as ${tokens.length} tokens.`);
    } catch (error) {
      if (!(error instanceof CloisterError && error.code === 'VALIDATION_ERROR')) throw error;
      showStatus(status, 'failure', 'Check your details.');
      const shown = hasIban() ? [iban, birth] : [routing, account, confirmation, ssn, birth];
      shown.find((element) => !element.valid)?.focus();
    }
  };
}

form.addEventListener('change', showRegion);
// The browser may have restored the choice.
addEventListener('pageshow', showRegion);
handleSubmits(form, byId('save'), start());
