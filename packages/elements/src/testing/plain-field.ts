import {
  addButtons,
  CardNavigation,
  createFieldMethods,
  openDisplay,
  openFieldWithNetworks,
  openPersonal,
  openText,
  type FieldEnvironment,
  type OpenController,
  type Stage,
} from '@cloister/field';
import {
  FULL_OPTIONS,
  PERSONAL_KINDS,
  type ElementKind,
  type FieldDescription,
  type FieldMethods,
} from '@cloister/protocol';
import {
  CARD_INPUTS,
  findPatternProblem,
  findPersonalProblem,
  findUnknownBrand,
  personalInputs,
  TEXT_INPUTS,
} from '@cloister/rules';
import type { Call, FieldHost, FieldLink } from '../backend.js';
import { failure, toCloisterError } from '../error.js';
import type { FailureQueue } from './failures.js';
import { unwrap } from './unwrap.js';

/** No event crosses a frame's edge, so none may reach the handlers of the form under test. */
const CONTAINED_EVENTS = ['beforeinput', 'input', 'change', 'keydown', 'keyup', 'paste'];

/** The kit has no styles: jsdom would not apply them. */
const BARE: Stage = { adapt: () => undefined, restyle: () => undefined };

function contain(element: HTMLElement): void {
  for (const name of CONTAINED_EVENTS)
    element.addEventListener(name, (event) => event.stopPropagation());
  // Nor is a frame's input part of the form, which would read it, and submit on its Enter.
  for (const control of element.querySelectorAll('input, select'))
    control.setAttribute('form', 'cloister');
  // These repeat an error for screen readers. A test that looks for its text wants the page's own.
  for (const spoken of element.querySelectorAll('[aria-live]')) spoken.remove();
}

type Settings = Pick<FieldEnvironment, 'binLength' | 'translation' | 'findDesks'> & {
  language: string | undefined;
};

function openerOf(type: ElementKind, language: string | undefined): OpenController {
  if (PERSONAL_KINDS.includes(type)) return openPersonal(personalInputs(language));
  if (type === 'text') return openText;
  return type === 'cardDisplay' || type === 'copyButton' ? openDisplay : openFieldWithNetworks;
}

/** Runs the frames' own field code on plain inputs, straight in the container. */
export function openPlainField(
  host: FieldHost,
  { language, ...settings }: Settings,
  failures: FailureQueue,
): FieldLink {
  const setup = host.setup();
  const { type } = setup;
  let isOpen = true;
  let shown: HTMLElement | undefined;
  const methods = createFieldMethods(
    {
      ...settings,
      optionTable: FULL_OPTIONS,
      inputs: { ...CARD_INPUTS, ...TEXT_INPUTS },
      findProblem: (options) =>
        findUnknownBrand(options) ?? findPatternProblem(options) ?? findPersonalProblem(options),
      addButtons,
      CardNavigation,
      notify: (event) => isOpen && host.onEvent(event),
      show(element) {
        contain(element);
        host.container.append((shown = element));
        return BARE;
      },
    },
    openerOf(type, language),
  );

  // The inputs are there at once, so a test need not wait for them.
  const started = unwrap(async () => {
    const description = await Promise.resolve(methods.start(setup));
    // A mount that StrictMode has already discarded must not use up a failure.
    if (isOpen) failures.throwNext();
    return description;
  }) as Promise<FieldDescription>;
  started.then(
    (description) => isOpen && host.onStart(description, setup),
    (error: unknown) => isOpen && host.onFailure(toCloisterError(error)),
  );

  return {
    node: shown,
    call: (async (name: keyof FieldMethods, ...args: unknown[]) => {
      await started;
      if (!isOpen) throw failure('MOUNT_ERROR', 'The field was removed before it answered.');
      return unwrap(() => methods[name](...args));
    }) as Call<FieldMethods>,
    refresh: () => undefined,
    close() {
      isOpen = false;
      shown?.remove();
    },
  };
}
