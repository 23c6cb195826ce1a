import type { ElementKind } from '@cloister/protocol';
import type { InputKind } from '@cloister/rules';
import type { CardElement, CloisterElement } from '../types/elements.js';
import type { ValueReference } from '../types/value-reference.js';
import { ElementCore } from './element-core.js';
import { readType } from './element-options.js';
import type { Instance } from './mounted-field.js';
import { linkable, showStoredCard } from './reveal.js';
import { expiryReferenceTo, referenceTo } from './references.js';

function referencesOf(element: ElementCore, type: ElementKind): ValueReference {
  if (type === 'expiry') return expiryReferenceTo(element);
  if (type === 'copyButton') return linkable(element) as unknown as ValueReference;
  if (type !== 'card' && type !== 'cardDisplay') return referenceTo({ element, input: type });
  const part = (input: InputKind, reference = referenceTo({ element, input })) => ({
    ...reference,
    focus: () => element.focus(input),
  });
  const parts = {
    number: part('cardNumber'),
    expiryDate: part('expiry', expiryReferenceTo(element)),
    cvc: part('cvv'),
  };
  return { ...referenceTo({ element }), ...parts };
}

/** The public face of an element. It is a plain object, so its methods work unbound. */
export function createElement(
  instance: Instance,
  givenType: unknown,
  options: unknown,
): CloisterElement & Pick<CardElement, 'setNetwork'> {
  const type = readType(givenType);
  const core = new ElementCore(instance, type, options);
  if (type === 'cardDisplay') core.onSetUp = showStoredCard(core);
  return {
    ...referencesOf(core, type),
    id: core.id,
    type,
    get mounted() {
      return this.state !== null;
    },
    get state() {
      return core.field?.isInPage ? core.field.state : null;
    },
    get valid() {
      return this.state?.isValid ?? false;
    },
    get empty() {
      return this.state?.isEmpty ?? true;
    },
    get complete() {
      return this.state?.isComplete ?? false;
    },
    mount: (container) => core.mount(container),
    unmount: () => core.unmount(),
    update: (changes) => core.update(changes),
    setValue: (value) => core.set('setValue', value),
    setNetwork: (network) => core.set('setNetwork', network),
    focus: () => core.focus(),
    blur: () => core.blur(),
    clear: () => core.clear(),
    validate: () => core.validate(),
    on: (name, listener) => core.events.on(name, listener),
  };
}
