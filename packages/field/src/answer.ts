import type { Result } from '@cloister/protocol';
import { FrameError } from './frame-error.js';

/** The page may pass anything, whatever the protocol's types say. */
export type Unchecked<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: never[]) => infer Value
    ? (...args: unknown[]) => Value
    : never;
};

/** Runs a call of the page, and returns what the page may know of its outcome. */
export async function answer(call: () => unknown): Promise<Result<unknown>> {
  try {
    return { value: await call() };
  } catch (error) {
    if (error instanceof FrameError) return { failure: error.failure };
    // The message of an error that we did not write may quote a value.
    return { failure: { code: 'UNKNOWN_ERROR', message: 'The frame could not handle the call.' } };
  }
}
