import fc from 'fast-check';

export const SEEDED = { seed: 7812, numRuns: 1000 };

/** Sequences of edits with these characters. Positions are taken modulo the text's length. */
export function editsWith(characters) {
  const character = fc.constantFrom(...characters);
  const edit = fc.oneof(
    { weight: 6, arbitrary: fc.record({ action: fc.constant('type'), text: character }) },
    fc.record({
      action: fc.constant('paste'),
      text: fc.string({ unit: character, maxLength: 22 }),
    }),
    fc.record({ action: fc.constantFrom('backspace', 'delete') }),
    fc.record({
      action: fc.constant('select'),
      at: fc.nat(60),
      length: fc.constantFrom(0, 0, 0, 1, 3, 60),
    }),
  );
  return fc.array(edit, { maxLength: 50, size: 'max' });
}

export function perform(typist, { action, text, at, length }) {
  if (action !== 'select') return typist[action](text);
  const start = at % (typist.text.length + 1);
  return typist.select(start, Math.min(start + length, typist.text.length));
}

/**
 * What an edit must do to the characters that count, worked out with no thought of separators.
 * Returns those before and after the caret.
 */
export function expectedAround(typist, { action, text = '' }, significant) {
  const before = significant(typist.text.slice(0, typist.start));
  const after = significant(typist.text.slice(typist.end));
  const isCollapsed = typist.start === typist.end;
  if (action === 'backspace' && isCollapsed) return [before.slice(0, -1), after];
  if (action === 'delete' && isCollapsed) return [before, after.slice(1)];
  return [before + significant(text), after];
}
