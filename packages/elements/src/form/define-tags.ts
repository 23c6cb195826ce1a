import { listenIn } from './submit/listen.js';
import { FieldTag } from './tags/field-tag.js';
import { TokenTag } from './tags/token-tag.js';

/** The token comes first, as a field that is upgraded looks for the one around it. */
const TAGS = { 'cloister-token': TokenTag, 'cloister-field': FieldTag };

export function defineTags(): void {
  // A server has no custom elements, and jsdom's cannot be part of a form.
  if (typeof ElementInternals !== 'function' || !('setFormValue' in ElementInternals.prototype))
    return;
  // A page may load the script twice, or both it and the package.
  if (customElements.get('cloister-token')) return;
  listenIn(document);
  for (const [name, tag] of Object.entries(TAGS)) {
    tag.defineProperties();
    customElements.define(name, tag);
  }
}
