import { connectTo, type PageMethods, type Result } from '@cloister/protocol';
import { FrameError } from './frame-error.js';

/** The page may pass anything, whatever the protocol's types say. */
export type Unchecked<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: never[]) => infer Value
    ? (...args: unknown[]) => Value
    : never;
};

type Method = (...args: unknown[]) => unknown;

async function answer(method: Method, args: unknown[]): Promise<Result<unknown>> {
  try {
    return { value: await method(...args) };
  } catch (error) {
    if (error instanceof FrameError) return { failure: error.failure };
    // The message of an error that we did not write may quote a value.
    return { failure: { code: 'UNKNOWN_ERROR', message: 'The frame could not handle the call.' } };
  }
}

/** Offers `methods` to the page. Any origin will do: `frame-ancestors` has already vetted it. */
export function servePage<Methods>(methods: Unchecked<Methods>): Promise<PageMethods> {
  const guarded = Object.entries<Method>(methods).map(
    ([name, method]) => [name, (...args: unknown[]) => answer(method, args)] as const,
  );
  return connectTo<PageMethods>(parent, '*', Object.fromEntries(guarded)).peer;
}
