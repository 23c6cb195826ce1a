/** The client token of a new session, as a merchant's backend would make it. */
export async function createSession(): Promise<string> {
  const response = await fetch(`${process.env.VAULT_URL}/checkout/sessions`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${process.env.VAULT_KEY}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({ amount: 4200, currency: 'USD', order_id: 'A-17' }),
  });
  const session: { client_token: string } = await response.json();
  return session.client_token;
}
