import { answer, type Unchecked } from '@cloister/field';
import { connectTo, type PageMethods } from '@cloister/protocol';

/** Offers `methods` to the page. Any origin will do: `frame-ancestors` has already vetted it. */
export function servePage<Methods>(methods: Unchecked<Methods>): Promise<PageMethods> {
  const guarded = Object.entries<(...args: unknown[]) => unknown>(methods).map(
    ([name, method]) => [name, (...args: unknown[]) => answer(() => method(...args))] as const,
  );
  return connectTo<PageMethods>(parent, '*', Object.fromEntries(guarded)).peer;
}
