import { z } from 'zod';

const MOST_SHOWN = 64;

/** CT-VL's masks show all with 999999. No value is longer than this, so any such count does. */
const ALL = 1024;

const shown = z
  .int()
  .min(0)
  .refine(
    (count) => count <= MOST_SHOWN || count >= ALL,
    `Must be at most ${MOST_SHOWN}. To show all, set reveal.`,
  )
  .default(0);

export const maskSchema = z
  .strictObject({
    reveal: z.boolean().default(false),
    show_left: shown,
    show_right: shown,
    mask_character: z
      .string()
      .regex(/^\P{C}$/u, 'Must be one printable character.')
      .default('*'),
  })
  // As `reveal`, so that it gives no more than that to a caller who may only decrypt masked.
  .overwrite((mask) =>
    Math.max(mask.show_left, mask.show_right) < ALL
      ? mask
      : { ...mask, reveal: true, show_left: 0, show_right: 0 },
  )
  .meta({ id: 'ApplicationMask' });

/** What an application sees of a value that it detokenizes. */
export type Mask = z.output<typeof maskSchema>;

/** For an application that was given none: it hides everything. */
export const DEFAULT_MASK: Mask = maskSchema.parse({});

export function applyMask(characters: string[], mask: Mask): string[] {
  const { reveal, show_left, show_right, mask_character } = mask;
  if (reveal) return characters;
  const end = characters.length - show_right;
  // A mask that was meant for card numbers must not show the whole of a shorter value.
  const isTooShort = end <= show_left;
  return characters.map((it, at) =>
    isTooShort || (at >= show_left && at < end) ? mask_character : it,
  );
}
