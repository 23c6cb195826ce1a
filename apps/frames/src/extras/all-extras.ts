import { drawMark } from '@cloister/marks';
import { drawCodeHint } from './code-hint.js';
import { followCard } from './follow.js';

export const EXTRAS = { drawMark, drawCodeHint, follow: followCard };

/** What a field can do without for its first key. A document may get these late, or not at all. */
export type Extras = Partial<typeof EXTRAS>;
