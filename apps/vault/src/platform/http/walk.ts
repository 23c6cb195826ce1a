import { z } from 'zod';
import { pageFields, pageOf, type Page, type PageRequest } from './pagination.js';

/** The fields of a list that is walked by page number, or by passing each `next` as `start`. */
export const walkFields = {
  ...pageFields,
  start: z
    .string()
    .regex(/^[\da-z]{1,40}$/, 'Must be the "next" of an earlier page.')
    .optional(),
};

export type WalkedPage<Item> = Page<Item> & { pagination: { next: string | null } };

/** A page of `data`. `last` is the ordered id of its last item. */
export function walkedPageOf<Item>(
  data: Item[],
  total: number,
  request: PageRequest,
  last: string | undefined,
): WalkedPage<Item> {
  const { pagination } = pageOf(data, total, request);
  const next = last !== undefined && request.page < pagination.total_pages ? last : null;
  return { pagination: { ...pagination, next }, data };
}
