import type { CvvElement } from '@cloister/elements';

/** The one way to pay that there is. */
export type PaymentMethodType = 'PAYMENT_CARD';

/** A way to pay that the session offers. */
export interface PaymentMethod {
  type: PaymentMethodType;
}

/** Why a payment failed, or why the checkout cannot work. */
export interface CheckoutFailure {
  code: string;
  /** For developers, in English. The checkout shows the shopper its own wording. */
  message: string;
  /** The payment's id, or that of the vault's error. Null if the vault was not involved. */
  diagnosticsId: string | null;
}

/** What a page may see of a card. */
export interface PaymentMethodData {
  last4Digits: string | null;
  /** A brand's identifier, such as `visa`. */
  network: string | null;
}

/** A payment as a page sees it. Only the backend's own reading of it is proof. */
export interface Payment {
  id: string;
  orderId: string;
  paymentMethodData: PaymentMethodData;
}

/** A card that the customer has saved. */
export interface VaultedPayment {
  id: string;
  paymentMethodType: PaymentMethodType;
  /** The standard layout does not let the shopper choose such a card. */
  isExpired?: boolean;
  paymentMethodData: PaymentMethodData & {
    expirationMonth: number | null;
    expirationYear: number | null;
  };
}

/** What the checkout is doing. */
export interface CheckoutState {
  isLoading: boolean;
  isProcessing: boolean;
  isSuccessful: boolean;
  /** Set when the checkout cannot work at all. */
  sdkError: CheckoutFailure | null;
  /** The failure of the latest attempt. */
  paymentFailure: CheckoutFailure | null;
}

/** Lets a payment that is waiting go on, or ends it. The first call counts. */
export interface PaymentDecision {
  continuePaymentCreation: (options?: { idempotencyKey?: string }) => void;
  abortPaymentCreation: () => void;
}

/** What every event about a payment has. */
export interface PaymentEventDetail {
  paymentMethodType: PaymentMethodType;
  /** Milliseconds since the epoch. */
  timestamp: number;
}

/** The `detail` of `cloister:payment-success`. */
export interface PaymentSuccess extends PaymentEventDetail {
  payment: Payment;
}

/** The `detail` of `cloister:payment-failure`. */
export interface PaymentFailure extends PaymentEventDetail {
  error: CheckoutFailure;
  /** Absent if the attempt ended before the vault recorded a payment. */
  payment?: Payment;
}

/** A network that a card can be charged on, with what the vault knows of its issuer. */
export interface CardNetwork {
  network: string;
  funding?: string | null;
  issuer?: { name?: string | null; country?: string | null } | null;
}

/** An input that the shopper must mend. */
export interface CardError {
  field: 'cardNumber' | 'expiry' | 'cvv' | 'cardholderName' | 'postalCode';
  code: string;
  message: string;
}

/** The `detail` of each event that a checkout fires, by its name after `cloister:`. */
export interface CheckoutEventDetails {
  ready: CheckoutInstance;
  'methods-update': PaymentMethod[];
  'state-change': CheckoutState;
  'bin-data-loading-change': { loading: boolean };
  'bin-data-available': {
    preferred: CardNetwork | null;
    alternatives: CardNetwork[];
    /** `partial` if the vault has no range for the card, so that only its brand is known. */
    status: 'complete' | 'partial';
    firstDigits: string;
  };
  'card-network-change': {
    detectedCardNetwork: string | null;
    selectableCardNetworks: string[];
    isLoading: boolean;
  };
  'card-success': { result: PaymentMethodData };
  'card-error': { errors: CardError[] };
  'payment-start': PaymentEventDetail & PaymentDecision;
  /** The shopper's bank has a 3-D Secure challenge for them. */
  'challenge-start': PaymentEventDetail & { payment: Payment };
  /** Its dialog has closed. The payment's own event follows. */
  'challenge-end': PaymentEventDetail & { payment: Payment };
  'payment-success': PaymentSuccess;
  'payment-failure': PaymentFailure;
  /** The vault has the payment, and the page cannot learn how it ends. */
  'payment-unknown': PaymentEventDetail & { payment: Payment };
  'vault-methods-update': {
    vaultedPayments: VaultedPayment[];
    cvvRecapture: boolean;
    timestamp: number;
  };
  'vault-selection-change': { paymentMethodId: string | null; timestamp: number };
}

/** The `detail` of `cloister:card-submit` and `cloister:vault-submit`, which the page fires. */
export interface SubmitDetail {
  /** The checkout or its id. It is needed only outside a checkout, on a page that has several. */
  checkout?: string | Element;
  /** For `vault-submit`: the saved card to pay with, if not the selected one. */
  paymentMethodId?: string;
}

/** The events of a checkout, by their full names. */
export type CheckoutEventMap = {
  [Name in keyof CheckoutEventDetails as `cloister:${Name}`]: CustomEvent<
    CheckoutEventDetails[Name]
  >;
} & Record<'cloister:card-submit' | 'cloister:vault-submit', CustomEvent<SubmitDetail | null>>;

/** The options of `vault.createCvvInput()`. */
export interface CvvInputOptions {
  /** Where to mount it. */
  container: string | HTMLElement;
  /** The saved card's `network`, which sets the code's length. */
  cardNetwork?: string | null;
  placeholder?: string;
}

/** Drives a checkout. It is the `detail` of `cloister:ready`. */
export interface CheckoutInstance {
  /** Fills in the name, or supplies it to a form that has no input for it. */
  setCardholderName(name: string): void;
  getPaymentMethods(): PaymentMethod[];
  /** Reads the session again, as after your backend has changed it. */
  refreshSession(): Promise<void>;
  readonly vault: {
    /** Mounts an input for a saved card's security code. The next saved-card payment uses it. */
    createCvvInput(options: CvvInputOptions): Promise<CvvElement>;
    /** Pays with a saved card, and resolves once the attempt has ended, well or not. */
    startPayment(id: string, options?: { cvv?: CvvElement }): Promise<void>;
    delete(id: string): Promise<void>;
  };
  /** While this is set, each payment waits for its decision. */
  onPaymentPrepare?: (detail: PaymentEventDetail, decision: PaymentDecision) => void;
  /** Runs once a payment may go on. */
  onPaymentStart?: (detail: PaymentEventDetail) => void;
  onPaymentSuccess?: (detail: PaymentSuccess) => void;
  onPaymentFailure?: (detail: PaymentFailure) => void;
}
