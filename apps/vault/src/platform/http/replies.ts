import type { FastifyReply } from 'fastify';
import { z } from 'zod';

// A route's `response` types its handler and is described in the OpenAPI document. No reply is
// parsed by it while the vault serves: the tests do that.

declare module 'fastify' {
  interface FastifySchema {
    /** What the document shows for a body that is checked in steps which no schema can state. */
    describedBody?: z.ZodType;
  }
}

/** A route's `reply`, whatever its schemas are. */
export interface Replier {
  send: (payload: never) => unknown;
}

/** What the route of `Reply` may answer with. */
export type BodyOf<Reply extends Replier> = Parameters<Reply['send']>[0];

/** For a sender that writes the JSON itself, once `BodyOf` has typed what goes into it. */
export const untyped = (reply: Replier): FastifyReply => reply as FastifyReply;

export const NO_CONTENT = { 204: z.unknown() };

export const anyJson = z
  .custom<unknown>((json) => json != null, 'Is required.')
  .describe('Any JSON but null.');

export const timestamp = z.string().meta({ format: 'date-time' });

const count = z.int();
const next = z.string().nullable().describe('The `start` of the next page, or null on the last.');
const numbered = { total_items: count, page_number: count, page_size: count, total_pages: count };

/** The schema of a list's `pagination`, by how the list is walked. */
export const PAGINATION = {
  numbered: z.object(numbered).meta({ id: 'NumberedPagination' }),
  cursor: z.object({ page_size: count, next }).meta({ id: 'CursorPagination' }),
  walked: z.object({ ...numbered, next }).meta({ id: 'Pagination' }),
};

/** A list that is walked by page number, or by `next`. */
export const walkedList = <Item extends z.ZodType>(
  id: string,
  item: Item,
): z.ZodObject<{ pagination: typeof PAGINATION.walked; data: z.ZodArray<Item> }> =>
  z.object({ pagination: PAGINATION.walked, data: z.array(item) }).meta({ id });
