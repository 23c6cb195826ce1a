/**
 * What `<cloister-field>` knows of its input, and a frame cannot. Notes travel among the field's
 * `messages`, so that a page without the tags downloads nothing for them.
 */
export interface FieldNotes {
  /** The text that `aria-describedby` names. */
  'note.description'?: string;
  /** The page's own error, from `setCustomValidity()`. */
  'note.error'?: string;
  /** Present while the form may go with this field empty. */
  'note.optional'?: '';
}
