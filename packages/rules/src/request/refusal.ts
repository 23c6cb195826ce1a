interface RefusalReason {
  code: 'INVALID_CONFIGURATION' | 'VALIDATION_ERROR';
  message: string;
  validationErrors?: Record<string, string[]>;
}

/** A request that may not be sent. The reason holds paths, types and messages, never a value. */
export class RequestRefusal extends Error {
  constructor(readonly failure: RefusalReason) {
    super(failure.message);
  }
}
