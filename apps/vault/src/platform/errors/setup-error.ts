/** Something that the operator must put right. The command prints its message and nothing else. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** The `code` of an error from Node or a library, such as `EADDRINUSE`. */
export function codeOf(error: unknown): string | undefined {
  const hasCode = error instanceof Error && 'code' in error;
  return hasCode && typeof error.code === 'string' ? error.code : undefined;
}
