import { drawMark } from '@cloister/marks';
import { shareAutofill } from './autofill.js';
import { drawCodeHint } from './code-hint.js';
import { loadFonts } from './fonts.js';

export const EXTRAS = { drawMark, drawCodeHint, loadFonts, shareAutofill };

/** What a field can do without for its first key. A document may get these late, or not at all. */
export type Extras = Partial<typeof EXTRAS>;
