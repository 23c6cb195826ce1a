/** An input's text, and the caret's index in it. */
export interface CaretText {
  text: string;
  caret: number;
}

/** `type` is one character. `replace` is all the rest: paste, drop, cut, autofill, composition. */
export type EditKind = 'type' | 'backspace' | 'delete' | 'replace';

/** What the browser made of an edit, before any formatting. */
export interface Edit extends CaretText {
  previous: string;
  kind: EditKind;
}

/** Classifies an `input` event. Key codes would not do: Android keyboards send none. */
export function editKindOf(event: { inputType?: string; data?: string | null }): EditKind {
  if (event.inputType === 'deleteContentBackward') return 'backspace';
  if (event.inputType === 'deleteContentForward') return 'delete';
  return event.inputType === 'insertText' && /^.$/u.test(event.data ?? '') ? 'type' : 'replace';
}

/** Takes back a keystroke that has no room. */
export function refuse({ previous, text, caret }: Edit): CaretText {
  return { text: previous, caret: Math.max(0, previous.length - (text.length - caret)) };
}

/**
 * Formatting would put a deleted separator straight back, and the key would seem dead. So an edit
 * that removed one separator removes the nearest character beyond it instead.
 */
export function reachPastSeparator(edit: Edit, isSeparator: (index: number) => boolean): Edit {
  const { previous, text, caret, kind } = edit;
  const step = kind === 'backspace' ? -1 : kind === 'delete' ? 1 : 0;
  if (step === 0 || previous.length !== text.length + 1 || !isSeparator(caret)) return edit;

  let index = caret;
  while (index >= 0 && index < previous.length && isSeparator(index)) index += step;
  if (index < 0 || index === previous.length) return edit;
  return { ...edit, text: previous.slice(0, index) + previous.slice(index + 1), caret: index };
}
