import { randomBytes } from 'node:crypto';
import { ACCOUNT, startCheckoutCom } from './checkout-com-server.js';
import { startSimulation } from './simulation.js';

const CODES = {
  '20051': 'insufficient_funds',
  '20151': 'authentication_failed',
  '20154': 'authentication_required',
};

function requestOf(data) {
  const part = (name: string) =>
    `{{ token_intent: ${data.token_intent_id} | json: '$.data.${name}' }}`;
  const { billing_address: address, three_d_secure: mode } = data;
  const byMerchant = data.initiator === 'merchant';
  const linkId = data.previous_network_link_id;
  return {
    source: {
      type: 'card',
      number: part('number'),
      expiry_month: part('expiration_month'),
      expiry_year: part('expiration_year'),
      cvv: byMerchant ? undefined : part('cvc'),
      stored: data.storage === 'stored',
      billing_address: address && { country: address.country, zip: address.postal_code },
    },
    amount: data.amount,
    currency: data.currency,
    reference: data.payment_id.slice(0, 30),
    processing_channel_id: ACCOUNT.channelId,
    merchant_initiated: byMerchant,
    payment_type:
      data.recurring_type === 'subscription' ? 'Recurring' : byMerchant ? 'Unscheduled' : 'Regular',
    previous_payment_id: data.previous_network_transaction_id ?? undefined,
    processing: linkId && { scheme_transaction_link_id: linkId },
    // This acquirer cannot cancel a challenge, so the money is taken only if nobody has asked to.
    capture: !mode,
    '3ds': {
      enabled: Boolean(mode),
      allow_upgrade: Boolean(mode),
      challenge_indicator: mode === 'always' ? 'challenge_requested' : undefined,
    },
    success_url: data.return_url,
    failure_url: data.return_url,
  };
}

/**
 * A merchant's endpoint as docs/reference/processors.md describes it, in front of the simulated
 * Checkout.com.
 * `callVault` sends a request to the vault with a private key. `verify` checks one from it.
 */
export async function startOwnEndpoint({ callVault, verify }) {
  const acquirer = await startCheckoutCom();
  const secret = `whsec_${randomBytes(32).toString('base64')}`;

  function viaProxy(path: string, key?: string, body?: object) {
    const headers = {
      authorization: `Bearer ${ACCOUNT.secretKey}`,
      'bt-proxy-url': acquirer.url,
      ...(key && { 'cko-idempotency-key': key }),
    };
    return callVault({ method: body ? 'POST' : 'GET', url: `/proxy${path}`, headers, body });
  }

  async function outcomeOf(payment, isHeld: boolean) {
    const { id: reference, status, processing, '3ds': result } = payment ?? {};
    if (!reference) return { status: 'unknown' };
    if (status === 'Pending')
      return { status: 'challenge', url: payment._links.redirect.href, reference };
    const three_d_secure = result && {
      challenged: result.challenged,
      liability_shifted: result.authentication_response === 'Y',
    };
    if (status === 'Declined') {
      const [{ response_code: decline_code }] = await viaProxy(`/payments/${reference}/actions`);
      const can_retry = { '02': true, '03': false }[processing.recommendation_code];
      return {
        status: 'declined',
        code: CODES[decline_code],
        reference,
        decline_code,
        can_retry,
        three_d_secure,
      };
    }
    const capture = () => viaProxy(`/payments/${reference}/captures`, reference, {});
    if (isHeld && status === 'Authorized' && !(await capture())) return { status: 'unknown' };
    return {
      status: 'authorized',
      reference,
      network_transaction_id: payment.scheme_id,
      network_link_id: processing.scheme_transaction_link_id,
      three_d_secure,
    };
  }

  const find = async (id: string) =>
    (await viaProxy(`/payments?reference=${id.slice(0, 30)}`))?.data;

  const cancelled = new Set();
  const handlers = {
    'payment.charge': async (data) =>
      outcomeOf(
        await viaProxy('/payments', data.payment_id, requestOf(data)),
        'return_url' in data,
      ),
    async 'payment.look_up'({ payment_id }) {
      const found = await find(payment_id);
      return found?.length === 0 ? { status: 'absent' } : outcomeOf(found?.[0], true);
    },
    async 'payment.cancel'({ payment_id }) {
      const [payment] = (await find(payment_id)) ?? [];
      if (payment?.status === 'Pending') cancelled.add(payment_id);
      return cancelled.has(payment_id) ? { status: 'failed' } : outcomeOf(payment, true);
    },
  };

  const endpoint = await startSimulation(async (request) => {
    const { type, data } = verify(secret, request);
    return [200, await handlers[type](data)];
  });

  return {
    ...acquirer,
    /** What the endpoint itself was sent. */
    messages: endpoint.received,
    environment: {
      CLOISTER_PROCESSOR: 'webhook',
      CLOISTER_PROCESSOR_URL: endpoint.url,
      CLOISTER_PROCESSOR_SECRET: secret,
    },
    close() {
      endpoint.close();
      acquirer.close();
    },
  };
}
