/** Asks the vault what it knows of the number's first six digits. */
export interface BinLookupOptions {
  /** True by default. */
  enabled?: boolean;
  /** How long the six digits must stay the same before they are looked up: 150 by default. */
  debounceMs?: number;
}

/** How to choose among the networks of a card that has several. */
export interface CoBadgeOptions {
  /** The first of these that the card has is selected. Failing that, its main brand is. */
  preferredNetworks?: readonly string[];
  /** `manual` lets the user choose in the field. `auto`, the default, shows no picker. */
  mode?: 'auto' | 'manual';
}

/** The options that need the vault's BIN data. */
export interface BinOptions {
  /** Adds the card's issuer, funding and networks to the state. Fixed at creation. */
  binLookup?: boolean | BinLookupOptions;
  /** Chooses a network on a co-badged card, and turns `binLookup` on. Fixed at creation. */
  coBadge?: CoBadgeOptions;
}

/** A card, as one of its networks knows it. What the vault's data leaves out is null. */
export interface NetworkInfo {
  /** The network's identifier, such as `visa` or `cartes-bancaires`. */
  brand: string;
  /** `credit`, `debit` or `prepaid`. */
  funding: string | null;
  segment: string | null;
  issuer: { country: string | null; name: string | null };
}

/** What the vault knows of six digits: the main network, and any others. */
export interface BinInfo extends NetworkInfo {
  additional: NetworkInfo[];
}

/** What `binLookup` and `coBadge` add to a card number's state. */
export interface BinState {
  isBinLoading: boolean;
  /** Null below six digits, while loading, and if the digits are unknown or the look-up failed. */
  binInfo: BinInfo | null;
  /** The identifiers of the networks in `binInfo`, the main one first. */
  networks: string[];
  /** One of `networks`, or null while there are none. */
  selectedNetwork: string | null;
}
