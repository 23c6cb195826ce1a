// Generated from the OpenAPI document by `npm run api-types`. Do not edit.
export type Permission =
  | 'token:create'
  | 'token:update'
  | 'token:read'
  | 'token:search'
  | 'token:delete'
  | 'token:use'
  | 'proxy:invoke'
  | 'token-intent:create'
  | 'token-intent:read'
  | 'token-intent:delete'
  | 'checkout-session:create'
  | 'checkout-session:read'
  | 'checkout-session:update'
  | 'payment:create'
  | 'payment:read'
  | 'payment:settle'
  | 'network-token:create'
  | 'network-token:read'
  | 'network-token:reveal'
  | 'network-token:cryptogram'
  | 'network-token:suspend'
  | 'network-token:resume'
  | 'network-token:delete'
  | 'key:encrypt'
  | 'key:decrypt'
  | 'key:decrypt-masked'
  | 'application:create'
  | 'application:read'
  | 'application:update'
  | 'application:delete'
  | 'template:create'
  | 'template:read'
  | 'template:delete'
  | 'proxy:create'
  | 'proxy:read'
  | 'proxy:update'
  | 'proxy:delete'
  | 'webhook:create'
  | 'webhook:read'
  | 'webhook:update'
  | 'webhook:delete'
  | 'key:create'
  | 'key:read'
  | 'key:update'
  | 'key:delete'
  | 'key:export'
  | 'group:create'
  | 'group:read'
  | 'group:update'
  | 'group:delete'
  | 'approval:create'
  | 'approval:review'
  | 'approval:read'
  | 'user:create'
  | 'user:read'
  | 'user:delete'
  | 'log:read';
export type ApprovalSubject =
  | {
      sobject: string;
    }
  | {
      group: string;
    };
export type ApproveRequest = {
  password?: string | null;
  totp?: string | null;
  u2f?: null;
} | null;
export type BatchReply =
  | {
      Batch: {
        items: BatchReply[];
      };
    }
  | {
      SingleItem:
        | {
            Result: {
              status: number;
              body: unknown;
            };
          }
        | {
            Skipped: {
              reason: string;
            };
          };
    };
export type FailureCode =
  | 'card_declined'
  | 'insufficient_funds'
  | 'expired_card'
  | 'incorrect_cvc'
  | 'invalid_card'
  | 'authentication_required'
  | 'authentication_failed'
  | 'authentication_cancelled'
  | 'processor_error';
export type RequestTransform =
  | {
      type: 'tokenize';
      options: {
        token: {
          type: string;
          data: unknown;
          [k: string]: unknown;
        };
        identifier: string;
      };
      optional?: boolean;
    }
  | {
      type: 'append_json';
      options: {
        value: string;
        location: string;
      };
      optional?: boolean;
    }
  | {
      type: 'append_text';
      options: {
        value: string;
      };
      optional?: boolean;
    }
  | {
      type: 'append_header';
      options: {
        value: string;
        location: string;
      };
      optional?: boolean;
    };
export type ResponseTransform =
  | {
      type: 'mask';
      matcher: 'regex';
      expression: string;
      replacement: string;
    }
  | {
      type: 'tokenize';
      options: {
        token: {
          type: string;
          data: unknown;
          [k: string]: unknown;
        };
        identifier: string;
      };
      optional?: boolean;
    }
  | {
      type: 'append_json';
      options: {
        value: string;
        location: string;
      };
      optional?: boolean;
    }
  | {
      type: 'append_text';
      options: {
        value: string;
      };
      optional?: boolean;
    }
  | {
      type: 'append_header';
      options: {
        value: string;
        location: string;
      };
      optional?: boolean;
    };
export type CreateTemplateRequest =
  | {
      name: string;
      group: string;
      /** The default is `""`. */
      prefix?: string;
      /** The default is `false`. */
      irreversible?: boolean;
      /** The default is `false`. */
      pass_short_input?: boolean;
      /** The default is `false`. */
      allow_small_domain?: boolean;
      refuse_clear_letters?: boolean;
      format: 'FF1' | 'FF1-luhn' | 'Random' | 'Random-Luhn';
      char_set?: ('digits' | 'alphanumeric' | 'printable_ascii') | [string, string][];
      /** The default is `0`. */
      keep_left?: number;
      /** The default is `0`. */
      keep_right?: number;
    }
  | {
      name: string;
      group: string;
      /** The default is `""`. */
      prefix?: string;
      /** The default is `false`. */
      irreversible?: boolean;
      /** The default is `false`. */
      pass_short_input?: boolean;
      /** The default is `false`. */
      allow_small_domain?: boolean;
      refuse_clear_letters?: boolean;
      format:
        'YYYYMMDD' | 'YYMMDD' | 'MMDDYYYY' | 'MMDDYY' | 'DDMMYYYY' | 'DDMMYY' | 'MMYYYY' | 'MMYY';
      start_year: number;
      end_year: number;
    };
export type CreateTokenIntentRequest =
  | {
      type: 'token';
      data: unknown;
    }
  | {
      type: 'card';
      data: {
        number: string;
        expiration_month?: number | string;
        expiration_year?: number | string;
        cvc?: number | string;
        cardholder_name?: string;
      };
    }
  | {
      type: 'card_number';
      data: string;
    }
  | {
      type: 'bank';
      data: {
        routing_number: string;
        account_number: string;
      };
    }
  | {
      type: 'iban';
      data: string;
    }
  | {
      type: 'us_bank_account_number';
      data: string;
    }
  | {
      type: 'us_bank_routing_number';
      data: string;
    }
  | {
      type: 'social_security_number';
      data: string;
    }
  | {
      type: 'employer_id_number';
      data: string;
    };
export type CreateTokenRequest = TokenOptions &
  (
    | {
        type: 'token';
        data: unknown;
      }
    | {
        type: 'card';
        data: {
          number: string;
          expiration_month?: number | string;
          expiration_year?: number | string;
          cvc?: number | string;
          cardholder_name?: string;
        };
      }
    | {
        type: 'network_token';
        data: {
          number: string;
          expiration_month?: number | string;
          expiration_year?: number | string;
        };
      }
    | {
        type: 'card_number';
        data: string;
      }
    | {
        type: 'bank';
        data: {
          routing_number: string;
          account_number: string;
        };
      }
    | {
        type: 'iban';
        data: string;
      }
    | {
        type: 'us_bank_account_number';
        data: string;
      }
    | {
        type: 'us_bank_routing_number';
        data: string;
      }
    | {
        type: 'social_security_number';
        data: string;
      }
    | {
        type: 'employer_id_number';
        data: string;
      }
    | {
        token_intent_id: string;
      }
  );
/** An expression, or an object or list of masks. */
export type TokenMask =
  | string
  | {
      [k: string]: unknown;
    }
  | unknown[];
export type EventType =
  | 'payment.authorized'
  | 'payment.declined'
  | 'payment.failed'
  | 'approval_request.created'
  | 'approval_request.approved'
  | 'approval_request.denied'
  | 'approval_request.failed'
  | 'approval_request.expired'
  | 'token.created'
  | 'token.updated'
  | 'token.deleted'
  | 'token.expired'
  | 'network_token.created'
  | 'network_token.updated'
  | 'network_token.deleted';
export type DecryptManyRequest = {
  kid: string;
  request: {
    key?: {
      kid?: string;
      name?: string;
    } | null;
    alg?: 'AES' | null;
    mode: 'FPE' | 'FF1';
    iv?: null;
    ad?: null;
    /** UTF-8 text, in base64. */
    cipher: string;
    masked?: boolean | null;
    tag?: null;
  };
}[];
export type DenyRequest = {
  reason?: string | null;
} | null;
/** Any JSON but null. */
export type DetokenizeRequest = unknown;
export type EncryptManyRequest = {
  kid: string;
  request: {
    key?: {
      kid?: string;
      name?: string;
    } | null;
    alg: 'AES';
    mode: 'FPE' | 'FF1';
    iv?: null;
    ad?: null;
    /** UTF-8 text, in base64. */
    plain: string;
    tag_len?: null;
  };
}[];
export type RotateApiKeyRequest = {
  /** The default is `0`. */
  grace_period_seconds?: number;
} | null;
export type SettlePaymentRequest =
  | {
      status: 'authorized';
      processor_reference?: string;
      network_transaction_id?: string;
      failure_code?: never;
    }
  | {
      status: 'declined';
      processor_reference?: string;
      /** The default is `"card_declined"`. */
      failure_code?: FailureCode;
      network_transaction_id?: never;
    }
  | {
      status: 'failed';
      processor_reference?: string;
      /** The default is `"processor_error"`. */
      failure_code?: FailureCode;
      network_transaction_id?: never;
    };
export type Template =
  | {
      id: string;
      group_id: string;
      kid: string;
      shortest_value?: ShortestValue;
      created_by: string;
      created_at: string;
      name: string;
      /** The default is `""`. */
      prefix?: string;
      /** The default is `false`. */
      irreversible?: boolean;
      /** The default is `false`. */
      pass_short_input?: boolean;
      /** The default is `false`. */
      allow_small_domain?: boolean;
      refuse_clear_letters?: boolean;
      format: 'FF1' | 'FF1-luhn' | 'Random' | 'Random-Luhn';
      char_set?: ('digits' | 'alphanumeric' | 'printable_ascii') | [string, string][];
      /** The default is `0`. */
      keep_left?: number;
      /** The default is `0`. */
      keep_right?: number;
    }
  | {
      id: string;
      group_id: string;
      kid: string;
      shortest_value?: ShortestValue;
      created_by: string;
      created_at: string;
      name: string;
      /** The default is `""`. */
      prefix?: string;
      /** The default is `false`. */
      irreversible?: boolean;
      /** The default is `false`. */
      pass_short_input?: boolean;
      /** The default is `false`. */
      allow_small_domain?: boolean;
      refuse_clear_letters?: boolean;
      format:
        'YYYYMMDD' | 'YYMMDD' | 'MMDDYYYY' | 'MMDDYY' | 'DDMMYYYY' | 'DDMMYY' | 'MMYYYY' | 'MMYY';
      start_year: number;
      end_year: number;
    };
export type TemplateToken =
  | {
      status: 'Succeed';
      token: string | null;
      warnings?: string[];
    }
  | {
      status: 'error';
      reason: string;
    };
export type TemplateValue =
  | {
      status: 'Succeed';
      data: string | null;
      warnings?: string[];
    }
  | {
      status: 'error';
      reason: string;
    };
/** A value that the vault holds. */
export type Token = TokenFields &
  (
    | {
        type: 'token';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: unknown;
      }
    | {
        type: 'card';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: CardData;
      }
    | {
        type: 'network_token';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: CardData;
      }
    | {
        type: 'card_number';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: string;
      }
    | {
        type: 'bank';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: BankData;
      }
    | {
        type: 'iban';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: string;
      }
    | {
        type: 'us_bank_account_number';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: string;
      }
    | {
        type: 'us_bank_routing_number';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: string;
      }
    | {
        type: 'social_security_number';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: string;
      }
    | {
        type: 'employer_id_number';
        /** In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape. */
        data?: string;
      }
  );
/** Any JSON but null. */
export type TokenizeRequest = unknown;
export type WebhookEvent =
  | PaymentAuthorizedEvent
  | PaymentDeclinedEvent
  | PaymentFailedEvent
  | ApprovalRequestCreatedEvent
  | ApprovalRequestApprovedEvent
  | ApprovalRequestDeniedEvent
  | ApprovalRequestFailedEvent
  | ApprovalRequestExpiredEvent
  | TokenCreatedEvent
  | TokenUpdatedEvent
  | TokenDeletedEvent
  | TokenExpiredEvent
  | NetworkTokenCreatedEvent
  | NetworkTokenUpdatedEvent
  | NetworkTokenDeletedEvent
  | PingEvent;

export interface AccessRule {
  description?: string;
  priority: number;
  container?: string;
  conditions?: {
    attribute: 'id' | 'container';
    operator: 'equals' | 'starts_with';
    value: string;
  }[];
  transform: 'redact' | 'mask' | 'reveal';
  permissions: Permission[];
}
export interface ApiKey {
  id: string;
  /** Null for the `cloister` command. */
  created_by: string | null;
  created_at: string;
  /** Set once it has been rotated with a grace period. */
  expires_at: string | null;
}
/** A holder of API keys, with what they may do. */
export interface Application {
  id: string;
  type: 'public' | 'private' | 'management';
  name: string;
  permissions: Permission[];
  rules: AccessRule[];
  allowed_origins: string[];
  allowed_expressions: string[];
  allow_deduplication: boolean;
  allowed_proxies?: string[];
  bin_length: 6 | 8;
  mask?: ApplicationMask;
  keys: {
    id: string;
    /** Null for the `cloister` command. */
    created_by: string | null;
    created_at: string;
    /** Set once it has been rotated with a grace period. */
    expires_at: string | null;
    /** Only in the reply that creates the application. */
    key?: string;
  }[];
  /** Only in the reply that creates the application. */
  key?: string;
  /** Null for the `cloister` command. */
  created_by: string | null;
  created_at: string;
  modified_by: string | null;
  modified_at: string | null;
}
export interface ApplicationMask {
  /** The default is `false`. */
  reveal?: boolean;
  /** The default is `0`. */
  show_left?: number;
  /** The default is `0`. */
  show_right?: number;
  /** The default is `"*"`. */
  mask_character?: string;
}
export interface ApplicationList {
  pagination: Pagination;
  data: Application[];
}
export interface Pagination {
  total_items: number;
  page_number: number;
  page_size: number;
  total_pages: number;
  /** The `start` of the next page, or null on the last. */
  next: string | null;
}
export interface ApprovalPolicy {
  quorum: {
    n: number;
    members: {
      user?: string;
      app?: string;
      key_fingerprint?: string;
      quorum?: {
        n: number;
        members: {
          user?: string;
          app?: string;
          key_fingerprint?: string;
          quorum?: {
            n: number;
            members: {
              user?: string;
              app?: string;
              key_fingerprint?: string;
              quorum?: {
                n: number;
                members: {
                  user?: string;
                  app?: string;
                  key_fingerprint?: string;
                  quorum?: never;
                }[];
                require_password?: boolean | null;
                require_2fa?: boolean | null;
              };
            }[];
            require_password?: boolean | null;
            require_2fa?: boolean | null;
          };
        }[];
        require_password?: boolean | null;
        require_2fa?: boolean | null;
      };
    }[];
    require_password?: boolean | null;
    require_2fa?: boolean | null;
  };
  protect_manage_operations?: true | null;
  protect_crypto_operations?: boolean | null;
  approval_request_expiry?: number;
}
/** An operation that waits for a quorum. */
export interface ApprovalRequest {
  request_id: string;
  status: 'PENDING' | 'APPROVED' | 'DENIED' | 'FAILED' | 'EXPIRED';
  requester: Principal;
  subjects: ApprovalSubject[];
  reviewers: {
    user?: string;
    app?: string;
    operator?: true;
    requires_password: boolean;
    requires_2fa: boolean;
  }[];
  approvers: Principal[];
  denier?: Principal;
  /** A time in UTC, such as 20300131T235959Z. */
  created_at: string;
  /** A time in UTC, such as 20300131T235959Z. */
  expiry: string;
  method: string;
  operation: string;
  body?: unknown;
  description?: string;
  changes: {
    kind:
      | 'rotate'
      | 'revoke'
      | 'destroy'
      | 'delete'
      | 'export'
      | 'move'
      | 'update'
      | 'policy'
      | 'crypto'
      | 'create_template'
      | 'delete_template';
    subject: ApprovalSubject;
    before?: {
      [k: string]: unknown;
    };
    after?: {
      [k: string]: unknown;
    };
  }[];
  policies: {
    group_id: string;
    approval_policy: ApprovalPolicy;
  }[];
  denial_reason?: string;
  failure_reason?: string;
}
export interface Principal {
  user?: string;
  app?: string;
  operator?: true;
}
/** A request met its quorum, and its operation ran */
export interface ApprovalRequestApprovedEvent {
  type: 'approval_request.approved';
  timestamp: string;
  data: ApprovalSummary;
}
export interface ApprovalSummary {
  request_id: string;
  status: 'PENDING' | 'APPROVED' | 'DENIED' | 'FAILED' | 'EXPIRED';
  requester: Principal;
  subjects: ApprovalSubject[];
  reviewers: {
    user?: string;
    app?: string;
    operator?: true;
    requires_password: boolean;
    requires_2fa: boolean;
  }[];
  approvers: Principal[];
  denier?: Principal;
  /** A time in UTC, such as 20300131T235959Z. */
  created_at: string;
  /** A time in UTC, such as 20300131T235959Z. */
  expiry: string;
}
/** An operation waits for approval */
export interface ApprovalRequestCreatedEvent {
  type: 'approval_request.created';
  timestamp: string;
  data: ApprovalSummary;
}
/** A request was denied or withdrawn */
export interface ApprovalRequestDeniedEvent {
  type: 'approval_request.denied';
  timestamp: string;
  data: ApprovalSummary;
}
/** A request ran out of time */
export interface ApprovalRequestExpiredEvent {
  type: 'approval_request.expired';
  timestamp: string;
  data: ApprovalSummary;
}
/** A request met its quorum, and its operation failed */
export interface ApprovalRequestFailedEvent {
  type: 'approval_request.failed';
  timestamp: string;
  data: ApprovalSummary;
}
/** The reply that the operation would have had. */
export interface ApprovalResult {
  status: number;
  body?: unknown;
}
export interface AuthorizeSessionRequest {
  nonce: string;
  /** The default is `[]`. */
  permissions?: Permission[];
  /** The default is `[]`. */
  rules?: AccessRule[];
  expires_at?: string | Date;
}
export interface BankData {
  routing_number: string;
  account_number: string;
}
export interface BatchRequest {
  Batch?: {
    batch_execution_type: 'Serial' | 'Unordered';
    items: BatchRequest[];
  };
  SingleItem?: {
    method: string;
    /** A route's path. */
    operation: string;
    body?: unknown;
  };
}
export interface CardData {
  number: string;
  expiration_month?: number;
  expiration_year?: number;
  cvc?: string;
  cardholder_name?: string;
}
export interface CardDetails {
  funding?: 'credit' | 'debit' | 'prepaid';
  segment?: string;
  issuer?: {
    name?: string;
    /** Two letters. */
    country?: string;
  };
  brand: string | null;
  additional: OtherNetwork[];
  binRange: {
    binMin: string;
    binMax: string;
  }[];
}
/** Another network of a co-badged card. */
export interface OtherNetwork {
  funding?: 'credit' | 'debit' | 'prepaid';
  segment?: string;
  issuer?: {
    name?: string;
    /** Two letters. */
    country?: string;
  };
  brand: string;
}
/** What may be shown of a card to any key, a public one included. */
export interface CardSummary {
  brand: string | null;
  bin: string | null;
  last4: string | null;
  expiration_month?: number;
  expiration_year?: number;
  funding?: 'credit' | 'debit' | 'prepaid';
  segment?: string;
  issuer?: {
    name?: string;
    /** Two letters. */
    country?: string;
  };
  issuer_country?: {
    alpha2: string;
    name: string;
    numeric: string;
  };
  additional?: OtherNetwork[];
}
/** An order that a page may pay. */
export interface CheckoutSession {
  order_id: string;
  amount: number;
  currency: string;
  status: 'open' | 'pending' | 'paid' | 'expired';
  cvv_recapture: boolean;
  three_d_secure?: 'automatic' | 'always' | 'never';
  return_url?: string;
  accepted_brands?: string[];
  collect_billing_address?: true;
  id: string;
  customer_id: string | null;
  unique_order: boolean;
  /** The latest. */
  payment: Payment | null;
  created_at: string;
  expires_at: string;
}
/** One attempt to charge a card. */
export interface Payment {
  id: string;
  order_id: string;
  /** Only `pending` ever changes. */
  status: 'pending' | 'authorized' | 'declined' | 'failed';
  card: {
    last4: string | null;
    network: string | null;
  };
  failure: {
    code: FailureCode;
    /** It may be shown to a shopper. */
    message: string;
  } | null;
  /** Only if the session has 3-D Secure. */
  next_action?: {
    type: 'challenge';
    url: string;
    expires_at: string;
  } | null;
  three_d_secure?: {
    challenged: boolean;
    liability_shifted: boolean;
  };
  /** In the currency's minor units. */
  amount: number;
  currency: string;
  customer_id: string | null;
  application_id: string;
  checkout_session_id: string | null;
  initiator: 'customer' | 'merchant';
  recurring_type: ('subscription' | 'instalment' | 'unscheduled') | null;
  /** The processor's own code for a refusal. */
  decline_code: string | null;
  /** Whether the same charge may be tried again. Null unless it was refused, or if nobody knows. */
  can_retry: boolean | null;
  credential: 'card' | 'network_token';
  /** The saved card that was charged, or that this payment saved. */
  saved_card_id: string | null;
  save_failure: {
    code: 'card_unavailable' | 'token_refused' | 'vault_error';
    message: string;
  } | null;
  processor: string;
  processor_reference: string | null;
  network_transaction_id: string | null;
  network_link_id: string | null;
  created_at: string;
  settled_at: string | null;
}
export interface ConfiguredProxy {
  id: string;
  name: string;
  destination_url: string;
  /** The default is `true`. */
  require_auth?: boolean;
  /** The default is `false`. */
  disable_detokenization?: boolean;
  mask_filled_values?: boolean;
  /** The default is `{}`. */
  configuration?: {
    [k: string]: string;
  };
  public_response?: string[] | null;
  response_keys?: string[] | null;
  allowed_elements?: {
    [k: string]:
      | 'cardNumber'
      | 'expiry'
      | 'cvv'
      | 'text'
      | 'cardholderName'
      | 'iban'
      | 'routingNumber'
      | 'accountNumber'
      | 'ssn'
      | 'date'
      | 'pin';
  } | null;
  request_transform?: RequestTransform | null;
  request_transforms?: RequestTransform[] | null;
  response_transform?: ResponseTransform | null;
  response_transforms?: ResponseTransform[] | null;
  application_id?: string;
  state: 'active';
  timeout: number;
  created_by: string;
  created_at: string;
  modified_by?: string;
  modified_at?: string;
}
export interface CreateApplicationRequest {
  name: string;
  type: 'public' | 'private' | 'management';
  /** The default is `[]`. */
  permissions?: Permission[];
  /** The default is `[]`. */
  rules?: AccessRule[];
  /** The default is `[]`. */
  allowed_origins?: string[];
  /** The default is `[]`. */
  allowed_expressions?: string[];
  /** The default is `false`. */
  allow_deduplication?: boolean;
  allowed_proxies?: string[];
  /** The default is `6`. */
  bin_length?: 6 | 8;
  mask?: ApplicationMask;
  /** The default is `true`. */
  create_key?: boolean;
}
export interface CreateApprovalRequest {
  method?: string | null;
  operation: string;
  body?: unknown;
  description?: string | null;
}
export interface CreateCheckoutSessionRequest {
  /** In the currency's minor units: 1999 is 19.99 EUR. */
  amount: number;
  currency: string;
  order_id: string;
  /** Whose saved cards may be used. Take it from your own sign-in. */
  customer_id?: string | null;
  /** Whether a saved card needs its code again. It does by default. */
  cvv_recapture?: boolean;
  /** Whether the order can be paid only once, in any session. */
  unique_order?: boolean;
  three_d_secure?: ('automatic' | 'always' | 'never') | null;
  /** Your page, for a shopper who is redirected to their bank. */
  return_url?: string | null;
  accepted_brands?: string[] | null;
  collect_billing_address?: boolean;
  expires_at?: string | Date;
}
export interface CreateGroupRequest {
  name: string;
  description?: string | null;
  key_name?: string | null;
  approval_policy?: {
    [k: string]: unknown;
  } | null;
}
export interface CreateNetworkTokenRequest {
  data?: {
    number: string;
    expiration_month?: number | string;
    expiration_year?: number | string;
    cvc?: number | string;
  } | null;
  token_id?: string | null;
  token_intent_id?: string | null;
  expiration_month?: number | string | null;
  expiration_year?: number | string | null;
  merchant_id?: string | null;
  cardholder_info?: {
    name?: string | null;
    address?: {
      line1?: string | null;
      line2?: string | null;
      line3?: string | null;
      postal_code?: string | null;
      city?: string | null;
      state_code?: string | null;
      country_code?: string | null;
    } | null;
  } | null;
}
export interface CreatePaymentRequest {
  /** In the currency's minor units: 1999 is 19.99 EUR. */
  amount: number;
  currency: string;
  order_id: string;
  customer_id?: string | null;
  saved_card_id: string;
  recurring_type?: 'subscription' | 'instalment' | 'installment' | 'unscheduled';
}
export interface CreateProxyRequest {
  name: string;
  destination_url: string;
  /** The default is `true`. */
  require_auth?: boolean;
  /** The default is `false`. */
  disable_detokenization?: boolean;
  mask_filled_values?: boolean;
  /** The default is `{}`. */
  configuration?: {
    [k: string]: string;
  };
  public_response?: string[] | null;
  response_keys?: string[] | null;
  allowed_elements?: {
    [k: string]:
      | 'cardNumber'
      | 'expiry'
      | 'cvv'
      | 'text'
      | 'cardholderName'
      | 'iban'
      | 'routingNumber'
      | 'accountNumber'
      | 'ssn'
      | 'date'
      | 'pin';
  } | null;
  application?: {
    id: string;
  } | null;
  request_transform?: RequestTransform | null;
  request_transforms?: RequestTransform[] | null;
  response_transform?: ResponseTransform | null;
  response_transforms?: ResponseTransform[] | null;
}
export interface TokenOptions {
  id?: string | null;
  metadata?: {
    [k: string]: string;
  } | null;
  mask?: TokenMask | null;
  privacy?: Privacy | null;
  containers?: string[] | null;
  search_indexes?: string[] | null;
  fingerprint_expression?: string | null;
  deduplicate_token?: boolean | null;
  expires_at?: string | Date | null;
}
export interface Privacy {
  classification?: ('general' | 'bank' | 'pci' | 'pii') | null;
  impact_level?: ('low' | 'moderate' | 'high') | null;
  restriction_policy?: ('mask' | 'redact') | null;
}
export interface CreateWebhookRequest {
  name?: string;
  url: string;
  events: EventType[];
}
export interface CreatedCheckoutSession {
  order_id: string;
  amount: number;
  currency: string;
  status: 'open' | 'pending' | 'paid' | 'expired';
  cvv_recapture: boolean;
  three_d_secure?: 'automatic' | 'always' | 'never';
  return_url?: string;
  accepted_brands?: string[];
  collect_billing_address?: true;
  id: string;
  customer_id: string | null;
  unique_order: boolean;
  /** The latest. */
  payment: Payment | null;
  created_at: string;
  expires_at: string;
  /** For the page. No other reply has it. */
  client_token: string;
}
export interface CreatedProxy {
  id: string;
  name: string;
  destination_url: string;
  /** The default is `true`. */
  require_auth?: boolean;
  /** The default is `false`. */
  disable_detokenization?: boolean;
  mask_filled_values?: boolean;
  /** The default is `{}`. */
  configuration?: {
    [k: string]: string;
  };
  public_response?: string[] | null;
  response_keys?: string[] | null;
  allowed_elements?: {
    [k: string]:
      | 'cardNumber'
      | 'expiry'
      | 'cvv'
      | 'text'
      | 'cardholderName'
      | 'iban'
      | 'routingNumber'
      | 'accountNumber'
      | 'ssn'
      | 'date'
      | 'pin';
  } | null;
  request_transform?: RequestTransform | null;
  request_transforms?: RequestTransform[] | null;
  response_transform?: ResponseTransform | null;
  response_transforms?: ResponseTransform[] | null;
  application_id?: string;
  state: 'active';
  timeout: number;
  created_by: string;
  created_at: string;
  modified_by?: string;
  modified_at?: string;
  /** No other reply has it. */
  key: string;
}
export interface CreatedWebhook {
  id: string;
  name?: string;
  url: string;
  events: EventType[];
  /** An answer of 410 disables an endpoint. */
  status: 'enabled' | 'disabled';
  disabled_at: string | null;
  created_by: string;
  created_at: string;
  /** Verifies its events. It is never shown again. */
  secret: string;
}
export interface Cryptogram {
  cryptogram: string;
  eci?: string;
}
export interface CursorPagination {
  page_size: number;
  /** The `start` of the next page, or null on the last. */
  next: string | null;
}
export interface DecryptManyReplyItem {
  status: number;
  body?: Decrypted;
  error?: string;
}
export interface Decrypted {
  kid: string;
  /** UTF-8 text, in base64. */
  plain: string;
  warnings?: string[];
}
export interface DecryptRequest {
  key?: {
    kid?: string;
    name?: string;
  } | null;
  alg?: 'AES' | null;
  mode: 'FPE' | 'FF1';
  iv?: null;
  ad?: null;
  /** UTF-8 text, in base64. */
  cipher: string;
  masked?: boolean | null;
  tag?: null;
}
export interface DetokenizeByTemplateItem {
  tokengroup: string;
  tokentemplate: string;
  token: string | null;
}
export interface EncryptManyReplyItem {
  status: number;
  body?: Encrypted;
  error?: string;
}
export interface Encrypted {
  kid: string;
  /** UTF-8 text, in base64. */
  cipher: string;
}
export interface EncryptRequest {
  key?: {
    kid?: string;
    name?: string;
  } | null;
  alg: 'AES';
  mode: 'FPE' | 'FF1';
  iv?: null;
  ad?: null;
  /** UTF-8 text, in base64. */
  plain: string;
  tag_len?: null;
}
export interface EncryptionKey {
  kid: string;
  name: string;
  description?: string;
  obj_type: 'AES';
  key_size: number;
  key_ops: ('ENCRYPT' | 'DECRYPT' | 'MASKDECRYPT' | 'EXPORT' | 'APPMANAGEABLE')[];
  group_id?: string;
  custom_metadata?: {
    [k: string]: string;
  };
  fpe?: {
    [k: string]: unknown;
  };
  shortest_value?: ShortestValue;
  /** False demands the kid of whoever decrypts. */
  decrypt_by_name?: boolean;
  origin: 'Generated' | 'External';
  creator:
    | {
        app: string;
      }
    | 'system';
  /** A time in UTC, such as 20300131T235959Z. */
  created_at: string;
  state: 'PreActive' | 'Active' | 'Deactivated' | 'Compromised' | 'Destroyed';
  enabled: boolean;
  disable_on_deactivation: boolean;
  /** A time in UTC, such as 20300131T235959Z. */
  activation_date?: string;
  /** A time in UTC, such as 20300131T235959Z. */
  deactivation_date?: string;
  /** A time in UTC, such as 20300131T235959Z. */
  compromise_date?: string;
  /** A time in UTC, such as 20300131T235959Z. */
  destruction_date?: string;
  revocation_reason?: {
    code:
      | 'Unspecified'
      | 'KeyCompromise'
      | 'CACompromise'
      | 'AffiliationChanged'
      | 'AffiliationChange'
      | 'Superseded'
      | 'CessationOfOperation'
      | 'PrivilegeWithdrawn';
    message?: string;
    /** A time in UTC, such as 20300131T235959Z. */
    compromise_occurance_date?: string;
  };
  rotation_policy?: {
    interval_days?: number;
    interval_months?: number;
    /** A time in UTC, such as 20300131T235959Z. */
    effective_at?: string;
    deactivate_rotated_key: boolean;
  };
  /** A time in UTC, such as 20300131T235959Z. */
  scheduled_rotation?: string;
  links?: {
    replaced?: string;
    replacement?: string;
  };
}
/** Only if the format has shorter values, which have too few tokens. */
export interface ShortestValue {
  length: number;
  example: string;
}
export interface ExportKeyRequest {
  kid?: string;
  name?: string;
}
export interface ExportedKey {
  kid: string;
  name: string;
  description?: string;
  obj_type: 'AES';
  key_size: number;
  key_ops: ('ENCRYPT' | 'DECRYPT' | 'MASKDECRYPT' | 'EXPORT' | 'APPMANAGEABLE')[];
  group_id?: string;
  custom_metadata?: {
    [k: string]: string;
  };
  fpe?: {
    [k: string]: unknown;
  };
  shortest_value?: ShortestValue;
  /** False demands the kid of whoever decrypts. */
  decrypt_by_name?: boolean;
  origin: 'Generated' | 'External';
  creator:
    | {
        app: string;
      }
    | 'system';
  /** A time in UTC, such as 20300131T235959Z. */
  created_at: string;
  state: 'PreActive' | 'Active' | 'Deactivated' | 'Compromised' | 'Destroyed';
  enabled: boolean;
  disable_on_deactivation: boolean;
  /** A time in UTC, such as 20300131T235959Z. */
  activation_date?: string;
  /** A time in UTC, such as 20300131T235959Z. */
  deactivation_date?: string;
  /** A time in UTC, such as 20300131T235959Z. */
  compromise_date?: string;
  /** A time in UTC, such as 20300131T235959Z. */
  destruction_date?: string;
  revocation_reason?: {
    code:
      | 'Unspecified'
      | 'KeyCompromise'
      | 'CACompromise'
      | 'AffiliationChanged'
      | 'AffiliationChange'
      | 'Superseded'
      | 'CessationOfOperation'
      | 'PrivilegeWithdrawn';
    message?: string;
    /** A time in UTC, such as 20300131T235959Z. */
    compromise_occurance_date?: string;
  };
  rotation_policy?: {
    interval_days?: number;
    interval_months?: number;
    /** A time in UTC, such as 20300131T235959Z. */
    effective_at?: string;
    deactivate_rotated_key: boolean;
  };
  /** A time in UTC, such as 20300131T235959Z. */
  scheduled_rotation?: string;
  links?: {
    replaced?: string;
    replacement?: string;
  };
  /** The material, in base64. */
  value: string;
}
export interface FindKeyRequest {
  kid?: string;
  name?: string;
}
export interface GenerateKeyRequest {
  description?: string;
  obj_type?: 'AES';
  key_size?: 128 | 192 | 256;
  key_ops?: ('ENCRYPT' | 'DECRYPT' | 'MASKDECRYPT' | 'EXPORT' | 'APPMANAGEABLE')[];
  group_id?: string;
  custom_metadata?: {
    [k: string]: string;
  };
  fpe?: {
    [k: string]: unknown;
  };
  decrypt_by_name?: boolean;
  enabled?: boolean;
  disable_on_deactivation?: boolean;
  activation_date?: string | Date;
  deactivation_date?: string | Date;
  rotation_policy?: {
    interval_days?: number;
    interval_months?: number;
    effective_at?: string | Date;
    /** The default is `false`. */
    deactivate_rotated_key?: boolean;
  };
  attributes?: {
    app_manageable?: boolean;
  };
  transient?: false;
  expirationDate?: null;
  pub_exponent?: number;
  name: string;
  state?: 'PreActive' | 'Active';
}
export interface GetCardDetailsQuery {
  bin: string;
}
export interface Group {
  group_id: string;
  name: string;
  description?: string;
  /** The key that the group's templates use. A name, so that it follows a rotation. */
  key_name?: string;
  approval_policy?: {
    [k: string]: unknown;
  };
  created_at: string;
}
export interface ImportKeyRequest {
  description?: string;
  obj_type?: 'AES';
  key_size?: 128 | 192 | 256;
  key_ops?: ('ENCRYPT' | 'DECRYPT' | 'MASKDECRYPT' | 'EXPORT' | 'APPMANAGEABLE')[];
  group_id?: string;
  custom_metadata?: {
    [k: string]: string;
  };
  fpe?: {
    [k: string]: unknown;
  };
  decrypt_by_name?: boolean;
  enabled?: boolean;
  disable_on_deactivation?: boolean;
  activation_date?: string | Date;
  deactivation_date?: string | Date;
  rotation_policy?: {
    interval_days?: number;
    interval_months?: number;
    effective_at?: string | Date;
    /** The default is `false`. */
    deactivate_rotated_key?: boolean;
  };
  attributes?: {
    app_manageable?: boolean;
  };
  transient?: false;
  expirationDate?: null;
  pub_exponent?: number;
  name: string;
  state?: 'PreActive' | 'Active';
  value: string;
}
export interface InviteUserRequest {
  name: string;
}
export interface InvitedUser {
  user_id: string;
  name: string;
  created_at: string;
  enrolled_at: string | null;
  has_2fa: boolean;
  enrolment_code: string;
}
export interface IssuedApiKey {
  id: string;
  /** Null for the `cloister` command. */
  created_by: string | null;
  created_at: string;
  /** Set once it has been rotated with a grace period. */
  expires_at: string | null;
  /** No other reply has it. */
  key: string;
}
export interface ListApiKeysQuery {
  id?: string | string[];
  type?: ('public' | 'private' | 'management') | ('public' | 'private' | 'management')[];
}
export interface ListApplicationsQuery {
  id?: string | string[];
  type?: ('public' | 'private' | 'management') | ('public' | 'private' | 'management')[];
  /** The default is `1`. */
  page?: number;
  /** The default is `20`. */
  size?: number;
  start?: string;
}
export interface ListApprovalsQuery {
  requester?: string;
  reviewer?: string;
  subject?: string;
  status?: string;
  /** The default is `100`. */
  limit?: number;
  /** The last request_id of the page before. */
  start?: string;
}
export interface ListKeysQuery {
  name?: string;
  group_id?: string;
  creator?: string;
  obj_type?: 'AES';
  state?: 'PreActive' | 'Active' | 'Deactivated' | 'Compromised' | 'Destroyed';
  enabled?: boolean;
  show_destroyed?: boolean;
  /** The default is `"name:asc"`. */
  sort?: 'name:asc' | 'name:desc' | 'kid:asc' | 'kid:desc';
  start?: string;
  /** The default is `100`. */
  limit?: number;
  /** The default is `0`. */
  offset?: number;
  show_deleted?: boolean;
  show_pub_key?: boolean;
  show_value?: 'false';
}
export interface ListLogEntityTypesReplyItem {
  display_name: string;
  value: string;
}
export interface ListLogsQuery {
  entity_type?:
    | 'token'
    | 'token_intent'
    | 'network_token'
    | 'application'
    | 'application_key'
    | 'bin_import'
    | 'session'
    | 'checkout_session'
    | 'payment'
    | 'template'
    | 'proxy'
    | 'webhook'
    | 'key'
    | 'group'
    | 'data_key'
    | 'master_key'
    | 'user'
    | 'approval_request'
    | 'log'
    | 'request';
  entity_id?: string;
  start_date?: string | Date;
  end_date?: string | Date;
  /** The default is `1`. */
  page?: number;
  /** The default is `20`. */
  size?: number;
  start?: string;
}
export interface ListPaymentsQuery {
  order_id?: string;
  customer_id?: string;
  status?:
    | ('pending' | 'authorized' | 'declined' | 'failed')
    | ('pending' | 'authorized' | 'declined' | 'failed')[];
  start_date?: string | Date;
  end_date?: string | Date;
  start?: string;
  /** The default is `20`. */
  size?: number;
}
export interface ListPermissionsQuery {
  application_type?: 'public' | 'private' | 'management';
}
export interface ListProxiesQuery {
  /** The default is `1`. */
  page?: number;
  /** The default is `20`. */
  size?: number;
  start?: string;
  id?: string | string[];
  name?: string;
}
export interface ListSavedCardsQuery {
  customer_id: string;
}
export interface ListTemplatesQuery {
  group?: string;
  /** The default is `1`. */
  page?: number;
  /** The default is `20`. */
  size?: number;
  start?: string;
}
export interface ListTokensQuery {
  id?: string | string[];
  type?: string | string[];
  fingerprint?: string;
  container?: string;
  metadata?: {
    [k: string]: string;
  };
  start?: string | null;
  /** The default is `20`. */
  size?: number;
}
export interface ListWebhookDeliveriesQuery {
  /** The default is `1`. */
  page?: number;
  /** The default is `20`. */
  size?: number;
  start?: string;
  status?: 'pending' | 'delivered' | 'failed';
}
export interface LogEntry {
  id: string;
  actor_id: string | null;
  actor_type: string;
  entity_type: string;
  entity_id: string | null;
  operation: string;
  message: string | null;
  created_at: string;
}
export interface LogList {
  pagination: Pagination;
  data: LogEntry[];
}
/** A card network's stand-in for a card. */
export interface NetworkToken {
  id: string;
  status: 'active' | 'suspended' | 'inactive';
  data?: {
    number: string;
    expiration_month: number;
    expiration_year: number;
  };
  network_token?: CardSummary;
  card?: CardSummary;
  /** The payment account reference, which it shares with its card. */
  par?: string;
  token_id?: string;
  token_intent_id?: string;
  created_by?: string;
  created_at: string;
  modified_by?: string;
  modified_at?: string;
  _extras?: {
    deduplicated: boolean;
  };
}
export interface NetworkTokenAccount {
  /** As the provider gives it. */
  card_art?: {
    [k: string]: unknown;
  };
}
/** A network token was provisioned */
export interface NetworkTokenCreatedEvent {
  type: 'network_token.created';
  timestamp: string;
  data: NetworkTokenEventData;
}
export interface NetworkTokenEventData {
  id: string;
  /** Its status after the change, or its last if it was deleted. */
  status: 'active' | 'suspended' | 'inactive';
  /** The token that holds its card, if one does. */
  token_id?: string;
  /** The intent that holds its card, if one does. */
  token_intent_id?: string;
}
/** A network token was deleted */
export interface NetworkTokenDeletedEvent {
  type: 'network_token.deleted';
  timestamp: string;
  data: NetworkTokenEventData;
}
/** A network token was changed, as by suspending it */
export interface NetworkTokenUpdatedEvent {
  type: 'network_token.updated';
  timestamp: string;
  data: NetworkTokenEventData;
}
/** A card was charged */
export interface PaymentAuthorizedEvent {
  type: 'payment.authorized';
  timestamp: string;
  data: Payment;
}
/** The bank or the processor refused a payment */
export interface PaymentDeclinedEvent {
  type: 'payment.declined';
  timestamp: string;
  data: Payment;
}
/** A payment could not be made, and no money moved */
export interface PaymentFailedEvent {
  type: 'payment.failed';
  timestamp: string;
  data: Payment;
}
export interface PaymentList {
  pagination: CursorPagination;
  data: Payment[];
}
export interface PermissionInfo {
  type: Permission;
  description: string;
  application_types: ('public' | 'private' | 'management')[];
}
/** Someone asked to test the endpoint */
export interface PingEvent {
  type: 'ping';
  timestamp: string;
  data: PingEventData;
}
export interface PingEventData {
  webhook_id: string;
}
export interface Problem {
  type: string;
  title: string;
  status: number;
  /** The cause and the fix. It never holds a value. */
  detail: string;
  /** The request's id in the vault's log. */
  instance: string;
  /** Messages by the path of a field. */
  errors: {
    [k: string]: string[];
  };
}
export interface ProxyList {
  pagination: Pagination;
  data: ConfiguredProxy[];
}
export interface ReplaceProxyRequest {
  name: string;
  destination_url: string;
  /** The default is `true`. */
  require_auth?: boolean;
  /** The default is `false`. */
  disable_detokenization?: boolean;
  mask_filled_values?: boolean;
  /** The default is `{}`. */
  configuration?: {
    [k: string]: string;
  };
  public_response?: string[] | null;
  response_keys?: string[] | null;
  allowed_elements?: {
    [k: string]:
      | 'cardNumber'
      | 'expiry'
      | 'cvv'
      | 'text'
      | 'cardholderName'
      | 'iban'
      | 'routingNumber'
      | 'accountNumber'
      | 'ssn'
      | 'date'
      | 'pin';
  } | null;
  application?: {
    id: string;
  } | null;
  request_transform?: RequestTransform | null;
  request_transforms?: RequestTransform[] | null;
  response_transform?: ResponseTransform | null;
  response_transforms?: ResponseTransform[] | null;
}
export interface RevokeKeyRequest {
  code:
    | 'Unspecified'
    | 'KeyCompromise'
    | 'CACompromise'
    | 'AffiliationChanged'
    | 'AffiliationChange'
    | 'Superseded'
    | 'CessationOfOperation'
    | 'PrivilegeWithdrawn';
  message?: string;
  compromise_occurance_date?: string | Date;
}
export interface RotateKeyRequest {
  description?: string;
  obj_type?: 'AES';
  key_size?: 128 | 192 | 256;
  key_ops?: ('ENCRYPT' | 'DECRYPT' | 'MASKDECRYPT' | 'EXPORT' | 'APPMANAGEABLE')[];
  group_id?: string;
  custom_metadata?: {
    [k: string]: string;
  };
  fpe?: {
    [k: string]: unknown;
  };
  decrypt_by_name?: boolean;
  enabled?: boolean;
  disable_on_deactivation?: boolean;
  deactivation_date?: string | Date;
  rotation_policy?: {
    interval_days?: number;
    interval_months?: number;
    effective_at?: string | Date;
    /** The default is `false`. */
    deactivate_rotated_key?: boolean;
  };
  attributes?: {
    app_manageable?: boolean;
  };
  transient?: false;
  expirationDate?: null;
  pub_exponent?: number;
  kid?: string;
  name?: string;
  /** The default is `false`. */
  deactivate_rotated_key?: boolean;
}
export interface SavedCard {
  /** Its token's id. */
  id: string;
  network: string | null;
  last4: string | null;
  expiration_month: number;
  expiration_year: number;
  is_expired: boolean;
  customer_id: string;
}
export interface SavedCardList {
  data: SavedCard[];
}
export interface SearchTokensRequest {
  query?: string | null;
  start?: string | null;
  /** The default is `20`. */
  size?: number;
}
/** The browser keeps the key, and hands the nonce to its backend. */
export interface Session {
  session_key: string;
  nonce: string;
  expires_at: string;
}
export interface TemplateList {
  pagination: Pagination;
  data: Template[];
}
export interface TokenFields {
  id: string;
  containers: string[];
  card?: CardSummary;
  network_token?: CardSummary;
  bank?: {
    routing_number: string;
    account_number_last4: string;
  };
  iban?: {
    country: string;
    last4: string;
  };
  metadata?: {
    [k: string]: string;
  };
  fingerprint?: string;
  fingerprint_expression?: string;
  mask?: TokenMask;
  search_indexes?: string[];
  privacy?: Privacy;
  created_by?: string;
  created_at: string;
  modified_by?: string;
  modified_at?: string;
  expires_at?: string;
  _extras?: {
    deduplicated: true;
    deduplication_behavior: 'read_existing' | 'update_existing';
  };
}
/** A token was created */
export interface TokenCreatedEvent {
  type: 'token.created';
  timestamp: string;
  data: TokenEventData;
}
export interface TokenEventData {
  /** The token's id, which is its alias if it has one. */
  id: string;
  /** The token's type, such as card. */
  type: string;
}
/** A token was deleted */
export interface TokenDeletedEvent {
  type: 'token.deleted';
  timestamp: string;
  data: TokenEventData;
}
/** A token has expired, and is deleted */
export interface TokenExpiredEvent {
  type: 'token.expired';
  timestamp: string;
  data: TokenEventData;
}
/** Data that is held for a day, without becoming a token. */
export interface TokenIntent {
  id: string;
  card?: CardSummary;
  bank?: {
    routing_number: string;
    account_number_last4: string;
  };
  iban?: {
    country: string;
    last4: string;
  };
  fingerprint?: string;
  created_by?: string;
  created_at: string;
  expires_at?: string;
  type: string;
}
export interface TokenList {
  pagination: CursorPagination;
  data: Token[];
  warnings?: string[];
}
/** A token was changed */
export interface TokenUpdatedEvent {
  type: 'token.updated';
  timestamp: string;
  data: TokenEventData;
}
export interface TokenizeByTemplateItem {
  tokengroup: string;
  tokentemplate: string;
  data: string | null;
}
export interface UpdateApplicationRequest {
  name?: string;
  permissions?: Permission[];
  rules?: AccessRule[];
  allowed_origins?: string[];
  allowed_expressions?: string[];
  allow_deduplication?: boolean;
  allowed_proxies?: string[];
  bin_length?: 6 | 8;
  mask?: ApplicationMask;
}
export interface UpdateCheckoutSessionRequest {
  /** In the currency's minor units: 1999 is 19.99 EUR. */
  amount?: number;
  currency?: string;
  order_id?: string;
  /** Whose saved cards may be used. Take it from your own sign-in. */
  customer_id?: string | null;
  /** Whether a saved card needs its code again. It does by default. */
  cvv_recapture?: boolean;
  /** Whether the order can be paid only once, in any session. */
  unique_order?: boolean;
  three_d_secure?: ('automatic' | 'always' | 'never') | null;
  /** Your page, for a shopper who is redirected to their bank. */
  return_url?: string | null;
  accepted_brands?: string[] | null;
  collect_billing_address?: boolean;
  expires_at?: string | Date;
}
export interface UpdateGroupRequest {
  name?: string;
  description?: string | null;
  key_name?: string | null;
  approval_policy?: {
    [k: string]: unknown;
  } | null;
}
export interface UpdateKeyRequest {
  description?: string | null;
  obj_type?: 'AES';
  key_size?: 128 | 192 | 256;
  key_ops?: ('ENCRYPT' | 'DECRYPT' | 'MASKDECRYPT' | 'EXPORT' | 'APPMANAGEABLE')[];
  group_id?: string | null;
  custom_metadata?: {
    [k: string]: string;
  } | null;
  fpe?: {
    [k: string]: unknown;
  };
  decrypt_by_name?: boolean;
  enabled?: boolean;
  disable_on_deactivation?: boolean;
  activation_date?: string | Date | null;
  deactivation_date?: string | Date | null;
  rotation_policy?: {
    interval_days?: number;
    interval_months?: number;
    effective_at?: string | Date;
    /** The default is `false`. */
    deactivate_rotated_key?: boolean;
  } | null;
  attributes?: {
    app_manageable?: boolean;
  };
  transient?: false;
  expirationDate?: null;
  pub_exponent?: number;
  name?: string;
}
export interface UpdateProxyRequest {
  name?: string;
  destination_url?: string;
  /** The default is `true`. */
  require_auth?: boolean;
  /** The default is `false`. */
  disable_detokenization?: boolean;
  mask_filled_values?: boolean;
  /** The default is `{}`. */
  configuration?: {
    [k: string]: string;
  };
  public_response?: string[] | null;
  response_keys?: string[] | null;
  allowed_elements?: {
    [k: string]:
      | 'cardNumber'
      | 'expiry'
      | 'cvv'
      | 'text'
      | 'cardholderName'
      | 'iban'
      | 'routingNumber'
      | 'accountNumber'
      | 'ssn'
      | 'date'
      | 'pin';
  } | null;
  application?: {
    id: string;
  } | null;
  request_transform?: RequestTransform | null;
  request_transforms?: RequestTransform[] | null;
  response_transform?: ResponseTransform | null;
  response_transforms?: ResponseTransform[] | null;
}
export interface UpdateTokenRequest {
  data?: unknown;
  metadata?: {
    [k: string]: string | null;
  } | null;
  mask?: unknown;
  privacy?: Privacy | null;
  containers?: string[] | null;
  search_indexes?: string[] | null;
  fingerprint_expression?: string | null;
  deduplicate_token?: boolean | null;
  expires_at?: string | Date | null;
}
export interface UpdateWebhookRequest {
  name?: string | null;
  url?: string;
  events?: EventType[];
}
/** A person who may approve requests. */
export interface User {
  user_id: string;
  name: string;
  created_at: string;
  enrolled_at: string | null;
  has_2fa: boolean;
}
export interface Webhook {
  id: string;
  name?: string;
  url: string;
  events: EventType[];
  /** An answer of 410 disables an endpoint. */
  status: 'enabled' | 'disabled';
  disabled_at: string | null;
  created_by: string;
  created_at: string;
}
export interface WebhookDelivery {
  /** The webhook-id header of each attempt. */
  id: string;
  event: {
    type: EventType;
    timestamp: string;
    data: {
      [k: string]: unknown;
    };
  };
  status: 'pending' | 'delivered' | 'failed';
  attempts: number;
  last_error: string | null;
  last_attempt_at: string | null;
  next_attempt_at: string | null;
}
export interface WebhookDeliveryList {
  pagination: Pagination;
  data: WebhookDelivery[];
}
export interface WebhookList {
  data: Webhook[];
}
export interface WebhookPing {
  /** The webhook-id header of the ping. */
  id: string;
  /** Any 2xx counts as delivered. */
  status: 'delivered' | 'failed';
  /** Null if the endpoint gave no answer. */
  response_status: number | null;
  error: string | null;
  duration_ms: number;
}
