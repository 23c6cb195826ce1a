import { byId, withText } from '../shared/dom.js';
import { printLiteral } from './literal/print-literal.js';
import type { LiveField } from './live-field.js';
import { TYPES } from './setup.js';

function describe(name: string, value: unknown): HTMLElement {
  const item = document.createElement('div');
  const isLongList = Array.isArray(value) && value.length > 3;
  const text = isLongList ? `${value.length} items` : printLiteral(value);
  item.append(withText('dt', name), withText('dd', text));
  item.classList.toggle('is-true', value === true);
  return item;
}

/** Shows what surrounds the live field: its label, background, error and state. */
export function showField({ element, setup }: LiveField): void {
  // A field is transparent, so one that is told its mode needs a background to match.
  const mode = setup.element.themeMode ?? setup.instance.themeMode;
  byId('stage').dataset.mode = typeof mode === 'string' ? mode : 'auto';
  byId('field-label').textContent = TYPES[setup.type].label;
  byId('field-error').textContent = element.state?.error?.message ?? '';

  const { error, ...state } = element.state ?? {};
  const facts = Object.entries({ ...state, error: error?.code ?? null });
  byId('state').replaceChildren(
    ...facts.filter(([name]) => name !== 'errors').map(([name, value]) => describe(name, value)),
  );
}
