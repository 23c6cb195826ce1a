/** Why an expression failed, in words that are safe to show: they never quote the data. */
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';
}

/** A budget ran out. Unlike a bad argument, it is not the fault of the filter that met it. */
export class LimitError extends ExpressionError {}
