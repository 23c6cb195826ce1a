import { z } from 'zod';

const MAX_PAGE_SIZE = 100;

/** A whole number, from JSON or from a query string. */
const count = (most: number) =>
  z.coerce.number('Must be a number.').int('Must be a whole number.').min(1).max(most);

export const pageSize = count(MAX_PAGE_SIZE).default(20);

/** The fields with which a request asks for a numbered page. */
export const pageFields = { page: count(1_000_000).default(1), size: pageSize };

export interface PageRequest {
  page: number;
  size: number;
}

export interface Page<Item> {
  pagination: { total_items: number; page_number: number; page_size: number; total_pages: number };
  data: Item[];
}

export const offsetOf = ({ page, size }: PageRequest): number => (page - 1) * size;

export function pageOf<Item>(data: Item[], total: number, { page, size }: PageRequest): Page<Item> {
  const total_pages = Math.ceil(total / size);
  return {
    pagination: { total_items: total, page_number: page, page_size: size, total_pages },
    data,
  };
}

/** A query parameter that may be repeated. */
export function repeatable<Item extends z.ZodType>(
  item: Item,
): z.ZodType<z.output<Item>[] | undefined> {
  return z.preprocess((given) => [given].flat(), z.array(item).max(MAX_PAGE_SIZE)).optional();
}

/** A query parameter that is true or false. */
export const queryFlag = z.stringbool().meta({ type: 'boolean' });
