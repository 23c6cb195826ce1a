import { z } from 'zod';

const UUID_IN_CAPITALS = /^[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/;

/** A UUID as the vault writes it. Some databases and languages give it back in capitals. */
export const lowerUuid = (id: string): string =>
  UUID_IN_CAPITALS.test(id) ? id.toLowerCase() : id;

/** An id that a caller may have chosen, so its case counts. PostgreSQL cannot look for a NUL. */
export const chosenIdSchema = z
  .string()
  .min(1, 'Is required.')
  .regex(/^\P{Cc}*$/u, 'May not hold a control character.');

/** An id that the vault made. One of the wrong shape passes, and is not found. */
export const idSchema = chosenIdSchema.overwrite(lowerUuid);

export const idParamsSchema = z.object({ id: idSchema });

export const uuidSchema = z.string().trim().toLowerCase().pipe(z.guid('Must be a UUID.'));

/** Each of `found` under every one of `ids` that names it. */
export function byGivenId<Item extends { id: string }>(
  ids: readonly string[],
  found: readonly Item[],
): Map<string, Item> {
  const items = new Map(found.map((item) => [item.id, item]));
  for (const id of ids) {
    const item = items.get(id) ?? items.get(lowerUuid(id));
    if (item) items.set(id, item);
  }
  return items;
}
