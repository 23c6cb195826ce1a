import { answer, type Unchecked } from '@cloister/field';
import { connectToPage, type FieldEvent } from '@cloister/protocol';

/** Offers `methods` to the page, and returns the function that sends it events. */
export function servePage<Methods>(methods: Unchecked<Methods>): (event: FieldEvent) => void {
  const byName = new Map(Object.entries<(...args: unknown[]) => unknown>(methods));
  return connectToPage((name, args) => {
    const method = byName.get(name);
    return method && answer(() => method(...args));
  });
}
