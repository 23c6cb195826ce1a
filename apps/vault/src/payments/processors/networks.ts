/** The networks that Stripe and Checkout.com let a shopper choose, as both spell them. */
export const CHOOSABLE_NETWORKS: Partial<Record<string, string>> = {
  visa: 'visa',
  mastercard: 'mastercard',
  'cartes-bancaires': 'cartes_bancaires',
};
