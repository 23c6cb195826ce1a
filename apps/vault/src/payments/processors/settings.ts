import { z } from 'zod';
import { entryFor, flawOf, type DestinationPolicy } from '../../platform/index.js';
import { SECRET_FORMAT } from '../../webhooks/index.js';
import { createCheckoutComProcessor } from './checkout-com/checkout-com.js';
import type { ProcessorFactory } from './processor.js';
import { createStripeProcessor, STRIPE_URL } from './stripe/stripe.js';
import { createWebhookProcessor } from './webhook.js';

type Environment = z.ZodType<ProcessorFactory | undefined>;

/** A secret that was read from a file often ends in a line break. */
const required = () => z.string('is required by this CLOISTER_PROCESSOR').trim();

/** Checked at start, or the first to learn of a mistake would be a shopper. */
function destination(policy: DestinationPolicy) {
  function problemOf(text: string): string | undefined {
    if (!URL.canParse(text)) return 'must be an absolute URL';
    const url = new URL(text);
    if (flawOf(url, policy)) return 'must use HTTPS and a DNS name, and hold no credentials';
    return entryFor(url, policy)
      ? undefined
      : `must have its host in CLOISTER_ALLOWED_DESTINATIONS${text === STRIPE_URL ? `: add ${url.host}` : ''}`;
  }
  return required().superRefine((text, context) => {
    const message = problemOf(text);
    if (message) context.addIssue({ code: 'custom', message });
  });
}

const checkoutCom = (policy: DestinationPolicy): Environment =>
  z
    .object({
      CLOISTER_PROCESSOR_URL: destination(policy),
      CLOISTER_PROCESSOR_SECRET: required().regex(/^sk_[!-~]+$/, 'must be a secret key, sk_…'),
      CLOISTER_PROCESSOR_CHANNEL: required().regex(/^pc_\w{26}$/, "must be a channel's id, pc_…"),
    })
    .transform((variables): ProcessorFactory => {
      const account = {
        url: variables.CLOISTER_PROCESSOR_URL,
        secretKey: variables.CLOISTER_PROCESSOR_SECRET,
        channelId: variables.CLOISTER_PROCESSOR_CHANNEL,
      };
      return (context) => createCheckoutComProcessor(account, context);
    });

const stripe = (policy: DestinationPolicy): Environment =>
  z
    .object({
      CLOISTER_PROCESSOR_URL: destination(policy).prefault(STRIPE_URL),
      CLOISTER_PROCESSOR_SECRET: required().regex(
        /^[sr]k_[!-~]+$/,
        'must be a secret or restricted key, sk_… or rk_…',
      ),
    })
    .transform(({ CLOISTER_PROCESSOR_URL: url, CLOISTER_PROCESSOR_SECRET: secretKey }) => {
      const factory: ProcessorFactory = (context) =>
        createStripeProcessor({ url, secretKey }, context);
      return factory;
    });

const webhook = (policy: DestinationPolicy): Environment =>
  z
    .object({
      CLOISTER_PROCESSOR_URL: destination(policy),
      CLOISTER_PROCESSOR_SECRET: required().regex(
        SECRET_FORMAT,
        'must be whsec_ and then 24 to 64 random bytes in base64',
      ),
    })
    .transform(({ CLOISTER_PROCESSOR_URL: url, CLOISTER_PROCESSOR_SECRET: secret }) => {
      const factory: ProcessorFactory = (context) =>
        createWebhookProcessor({ url, secret }, context);
      return factory;
    });

const refusal = (message: string): Environment =>
  z.object({ CLOISTER_PROCESSOR: z.never(message) }).transform(() => undefined);

/** Settings with no processor to read them are a mistake, which the fallback must not hide. */
function unset(fallback?: ProcessorFactory): Environment {
  const absent = z.never('is set, but CLOISTER_PROCESSOR is not').optional();
  return z
    .object({ CLOISTER_PROCESSOR_URL: absent, CLOISTER_PROCESSOR_SECRET: absent })
    .transform(() => fallback);
}

/**
 * The schema of the environment for the processor that `name` chooses. Only `cloister dev` has a
 * `sandbox` to pass, which is then also the default.
 */
export function processorEnvironment(
  name: string | undefined,
  policy: DestinationPolicy,
  sandbox?: ProcessorFactory,
): Environment {
  const choices = new Map([
    ['', unset(sandbox)],
    ['checkout.com', checkoutCom(policy)],
    ['stripe', stripe(policy)],
    ['webhook', webhook(policy)],
    [
      'sandbox',
      sandbox
        ? z.unknown().transform(() => sandbox)
        : refusal('cannot be sandbox, which is simulated and exists under "cloister dev" only'),
    ],
  ]);
  const known = sandbox
    ? 'checkout.com, stripe, webhook or sandbox'
    : 'checkout.com, stripe or webhook';
  return choices.get(name?.trim().toLowerCase() ?? '') ?? refusal(`must be ${known}`);
}
