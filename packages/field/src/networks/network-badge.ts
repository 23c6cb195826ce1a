import { isDomesticNetwork, networkName, wordingOf } from '@cloister/rules';
import { create, setAttributes, setText } from '../dom.js';
import type { Features } from '../features.js';
import type { Widget } from '../field.js';
import type { InputView } from '../input-view.js';
import type { NetworkField } from './network-field.js';

/**
 * The platform's own menu: it opens beyond the frame, which must keep its size, and it already
 * serves keyboards, touch screens and screen readers.
 */
function createPicker(
  field: NetworkField,
  { input }: InputView,
  onPick: (network: string) => void,
): Widget {
  const select = create('select', { 'data-cloister-field': 'network' });
  select.addEventListener('change', () => onPick(select.value));
  // The field would take the press for one on its padding, and focus the input.
  select.addEventListener('mousedown', (event) => event.stopPropagation());
  let listed = '';
  return {
    element: select,
    render() {
      const { networks, selectedNetwork } = field.binState;
      const isOffered = networks.length > 1;
      const isLocked = Boolean(field.options.disabled) || Boolean(field.options.readOnly);
      if (document.activeElement === select && (!isOffered || isLocked))
        input.focus({ preventScroll: true });
      select.hidden = !isOffered;
      select.disabled = isLocked;
      setAttributes(select, { 'aria-label': wordingOf(field, 'network.label') });
      if (String(networks) !== listed)
        select.replaceChildren(...networks.map((id) => new Option(networkName(id), id)));
      listed = String(networks);
      select.value = selectedNetwork ?? '';
    },
  };
}

/** Says that there is a choice, which appears while the user's attention is on the number. */
function createOffer(field: NetworkField): Widget {
  const element = create('span', { class: 'spoken', 'aria-live': 'polite' });
  return {
    element,
    render: () =>
      setText(element, field.binState.networks.length > 1 ? wordingOf(field, 'network.offer') : ''),
  };
}

/** Shows the selected network in place of the brand's icon, and in manual mode lets the user pick. */
export function addNetworkBadge(
  field: NetworkField,
  view: InputView,
  drawNetwork: Features['drawNetwork'],
  onPick: (network: string) => void,
): void {
  const isManual = field.options.coBadge?.mode === 'manual';
  const picker = isManual ? createPicker(field, view, onPick) : undefined;
  const element = create('span', { class: 'brand network' });
  const icon = create('span');
  element.append(icon, picker?.element ?? '');
  let drawn: string | undefined;

  view.add({
    element,
    render() {
      picker?.render();
      const { networks, selectedNetwork } = field.binState;
      const network = selectedNetwork ?? '';
      const canPick = isManual && networks.length > 1;
      const { iconPosition = 'left' } = field.options;
      element.hidden = networks.length < 2 && !isDomesticNetwork(network);
      element.classList.toggle('picker', canPick);
      view.element.classList.toggle('has-network', !element.hidden);
      setAttributes(element, {
        'data-brand': network,
        'data-position': canPick && iconPosition === 'none' ? 'right' : iconPosition,
      });
      setAttributes(icon, {
        role: canPick ? undefined : 'img',
        'aria-label': canPick ? undefined : networkName(network),
      });
      if (network !== drawn) icon.innerHTML = drawNetwork?.(network) ?? '';
      drawn = network;
    },
  });
  if (isManual) view.add(createOffer(field));
}
