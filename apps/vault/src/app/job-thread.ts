// The program of the threads that run long jobs. It is built as a file of its own.

export { applyFf1 } from '@cloister/fpe';
export { runExpression } from '../tokens/index.js';
