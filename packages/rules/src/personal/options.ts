/** The options of the inputs for bank and identity data. */
export interface PersonalOptions {
  /** The countries whose IBANs to accept, such as `['DE', 'AT']`. Fixed at creation. */
  countries?: readonly string[];
  /** The id of the account number that the user must type here again. Fixed at creation. */
  confirms?: string;
  /** A date's order, such as `DD.MM.YYYY`: the language's by default. Fixed at creation. */
  format?: string;
  /** The earliest date to accept, as in `1900-01-01`. Fixed at creation. */
  min?: string;
  /** The latest date to accept. Fixed at creation. */
  max?: string;
  /** How many digits a PIN has, from 4 to 12: 4 by default. Fixed at creation. */
  length?: number;
}
