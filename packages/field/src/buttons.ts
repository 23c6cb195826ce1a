import { labelOf, withLabel, wordingOf, type Words } from '@cloister/rules';
import { Copier } from './copier.js';
import { create, setAttributes, setText } from './dom.js';
import type { FieldEnvironment } from './features.js';
import type { Field, Widget } from './field.js';
import type { InputView } from './input-view.js';

const EYE = 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0m7 0a3 3 0 0 0 6 0 3 3 0 0 0-6 0';
const SHEETS = 'M9 9h11v11H9zM5 15H4V4h11v1';
const TICK = 'm5 13 4 4L19 7';

interface Face {
  label: string;
  path: string;
  /** What to announce while the button looks like this. */
  status?: string;
}

function createButton(field: Field, faceOf: () => Face, onClick: () => void): Widget {
  const element = create('span', { class: 'action' });
  const button = create('button', { type: 'button' });
  const status = create('span', { class: 'spoken', role: 'status' });
  button.innerHTML = '<svg viewBox="0 0 24 24" aria-hidden="true"><path/></svg>';
  button.addEventListener('click', onClick);
  element.append(button, status);
  return {
    element,
    render() {
      const face = faceOf();
      setAttributes(button, { 'aria-label': face.label, class: face.status && 'done' });
      button.disabled = field.options.disabled ?? false;
      button.querySelector('path')?.setAttribute('d', face.path);
      setText(status, face.status ?? '');
    },
  };
}

/** Adds a button that lets the user show a hidden text. Returns whether they have. */
export function addToggle(
  field: Field,
  view: InputView,
  [show, hide]: readonly [keyof Words, keyof Words],
): () => boolean {
  let isShown = false;
  const faceOf = (): Face => ({
    label: withLabel(wordingOf(field, isShown ? hide : show), labelOf(field, view.model.kind)),
    path: isShown ? `${EYE}M4 20 20 4` : EYE,
  });
  view.add(
    createButton(field, faceOf, () => {
      isShown = !isShown;
      view.render();
    }),
  );
  return () => isShown;
}

function createCopyButton(
  field: Field,
  view: InputView,
  notify: FieldEnvironment['notify'],
): Widget {
  const copier = new Copier(notify, () => view.render());
  return createButton(
    field,
    () => ({
      label: withLabel(wordingOf(field, 'copy'), labelOf(field, view.model.kind)),
      ...(copier.hasJustCopied
        ? { path: TICK, status: wordingOf(field, 'copied') }
        : { path: SHEETS }),
    }),
    () => {
      view.settle();
      void copier.copy(view.model.value);
    },
  );
}

/** Gives an input the buttons that its field's options ask for. */
export function addButtons(
  field: Field,
  view: InputView,
  notify: FieldEnvironment['notify'],
): void {
  if (view.model.kind === 'cvv' && field.options.showToggle) {
    const isShown = addToggle(field, view, ['show', 'hide']);
    view.isConcealed = () => !isShown();
  }
  if (field.options.enableCopy) view.add(createCopyButton(field, view, notify));
}
