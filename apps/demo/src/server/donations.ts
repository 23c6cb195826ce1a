import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { readForm } from './answer.js';
import { charge } from './charge.js';
import { render } from './render.js';
import type { ShopSettings } from './vault.js';

/** What the page shows of a donation. */
type Outcome = Record<'kind' | 'status' | 'donor' | 'posted', string>;

const DOLLARS = ['5', '20'];
const MOST_REMEMBERED = 100;

const markupFor = ({ vaultUrl }: ShopSettings): string => `\
<script src="${vaultUrl}/v1/form.js"></script>

<form method="post" action="/form.html">
  <input name="donor" required>
  <cloister-token name="card" type="card" public-key="key_public_…">
    <cloister-field type="cardNumber"></cloister-field>
    <cloister-field type="expiry"></cloister-field>
    <cloister-field type="cvv"></cloister-field>
  </cloister-token>
  <button name="dollars" value="5">Give $5</button>
</form>`;

async function donate(
  shop: ShopSettings,
  fields: Partial<Record<string, string>>,
  request: IncomingMessage,
): Promise<Outcome> {
  const { donor = '', dollars = '', card } = fields;
  const failed = { kind: 'failure', donor, posted: JSON.stringify(fields, null, 2) };
  if (!DOLLARS.includes(dollars)) return { ...failed, status: 'Choose one of the amounts.' };

  const { body } = await charge(shop, { token: card, cents: Number(dollars) * 100 }, request);
  const { outcome, last4, detail } = body as Partial<Record<string, string>>;
  if (outcome !== 'approved') return { ...failed, status: detail ?? 'Your card was declined.' };
  const status = `Thank you, ${donor}. You gave $${dollars} with the card ending in ${String(last4)}.`;
  return { ...failed, kind: 'success', status };
}

/** Serves the page that has no script of its own. Resolves to false for any other request. */
export function createDonationPage(
  shop: ShopSettings,
  siteFolder: string,
): (request: IncomingMessage, response: ServerResponse) => Promise<boolean> {
  const donations = new Map<string, { card: string | undefined; outcome: Promise<Outcome> }>();

  /** A second press posts the same token, perhaps while its charge is under way, and joins that. */
  async function take(request: IncomingMessage): Promise<string> {
    const fields = await readForm(request);
    const { card } = fields;
    const [id = randomUUID()] = [...donations].find(([, it]) => card && it.card === card) ?? [];
    const donation = donations.get(id) ?? { card, outcome: donate(shop, fields, request) };
    donations.set(id, donation);
    for (const old of [...donations.keys()].slice(0, -MOST_REMEMBERED)) donations.delete(old);
    await donation.outcome;
    return id;
  }

  return async (request, response) => {
    const [path = '', query] = String(request.url).split('?');
    if (!/^\/form(\.html)?\/?$/.test(path)) return false;

    // The redirect keeps a reload from giving twice.
    if (request.method === 'POST') {
      const id = await take(request);
      response.writeHead(303, { location: `/form.html?donation=${id}` }).end();
      return true;
    }

    const html = await render(join(siteFolder, 'form.html'), {
      vaultUrl: shop.vaultUrl,
      publicKey: shop.publicKey,
      markup: markupFor(shop),
      posted: 'Nothing yet.',
      ...(await donations.get(new URLSearchParams(query).get('donation') ?? '')?.outcome),
    });
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
    return true;
  };
}
