import type { z } from 'zod';

export type Path = readonly (string | number)[];

/** A description that makes no usable format. `path` leads to the place at fault. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

/** A value or token that cannot be encrypted or decrypted. The message holds no part of it. */
export class ValueError extends Error {
  override readonly name = 'ValueError';
}

export function readAt<Output>(path: Path, schema: z.ZodType<Output>, given: unknown): Output {
  const { data, error } = schema.safeParse(given);
  const issue = error?.issues[0];
  if (issue) throw new FormatError([...path, ...(issue.path as Path)], issue.message);
  return data as Output;
}
