import { create, type Field } from '@cloister/field';
import type { FieldNotes } from '@cloister/protocol';

const NOTES_ID = 'cloister-notes';

let notes: HTMLElement | undefined;

/** Adds the page's notes to a field that has just been drawn. Drawing takes them away again. */
export function showNotes(element: HTMLElement, field: Field): void {
  const given = (field.options.messages ?? {}) as FieldNotes;
  const { 'note.description': description, 'note.error': error } = given;
  const text = [error, description].filter(Boolean).join(' ');
  if (text) notes ??= document.body.appendChild(create('span', { id: NOTES_ID, hidden: '' }));
  if (notes && notes.textContent !== text) notes.textContent = text;
  if (error) element.classList.add('invalid');

  for (const input of element.querySelectorAll('input[aria-describedby]')) {
    const [own] = input.getAttribute('aria-describedby')?.split(' ') ?? [];
    if (text) input.setAttribute('aria-describedby', [own, NOTES_ID].join(' '));
    if (error) input.setAttribute('aria-invalid', 'true');
    if (given['note.optional'] === '') input.setAttribute('aria-required', 'false');
  }
}
