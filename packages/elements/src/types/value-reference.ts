declare const opaque: unique symbol;

/** Stands for a value in a request's `data`. It does not hold the value. */
export interface ValueReference {
  readonly [opaque]: true;
}
