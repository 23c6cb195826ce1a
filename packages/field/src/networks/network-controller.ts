import { isString, type FrameOptions, type Surroundings } from '@cloister/protocol';
import { findNetwork, type BinLookupOptions, type FieldType } from '@cloister/rules';
import type { Controller, FieldEnvironment, OpenController } from '../features.js';
import { FieldController, openField } from '../field-controller.js';
import { misconfigured } from '../frame-error.js';
import { askCoordinator } from './ask-coordinator.js';
import { BinLookup } from './bin-lookup.js';
import { addNetworkBadge } from './network-badge.js';
import { NetworkField, type NetworkChoice } from './network-field.js';

const DEBOUNCE_MS = 150;

function lookupOptionsOf({ binLookup = false, coBadge }: FrameOptions): Required<BinLookupOptions> {
  const { enabled = true, debounceMs = DEBOUNCE_MS } =
    typeof binLookup === 'boolean' ? { enabled: binLookup } : binLookup;
  return { enabled: enabled || coBadge !== undefined, debounceMs };
}

function openNetworkField(
  type: FieldType,
  options: FrameOptions,
  surroundings: Surroundings,
  environment: FieldEnvironment,
): Controller {
  const lookup = new BinLookup(
    (bin) => askCoordinator(environment.findDesks, bin),
    lookupOptionsOf(options).debounceMs,
    () => controller.report(),
  );
  const field = new NetworkField(type, options, environment, lookup);
  let reportedNetwork: string | null = null;

  function followChange(): void {
    lookup.follow(field.bin);
    if (field.choice?.bin !== field.bin) field.choice = undefined;
    const { selectedNetwork: network, networks: availableNetworks } = field.binState;
    if (network === reportedNetwork) return;
    const previous = reportedNetwork === null ? {} : { previousNetwork: reportedNetwork };
    const selectionMode = field.choice?.selectionMode ?? 'auto';
    reportedNetwork = network;
    environment.notify({
      name: 'networkChanged',
      detail: { network, ...previous, availableNetworks, selectionMode },
    });
  }

  function choose(name: unknown, selectionMode: NetworkChoice['selectionMode']): void {
    const { networks } = field.binState;
    const network = isString(name) ? findNetwork(name, networks) : undefined;
    if (!network) {
      throw misconfigured(
        networks.length > 0
          ? `setNetwork() takes one of this card's networks: ${networks.join(', ')}.`
          : 'No network of this card is known. Call setNetwork() once state.networks has one.',
      );
    }
    field.choice = { bin: field.bin, network, selectionMode };
    controller.report();
  }

  const controller = new FieldController(field, surroundings, {
    ...environment,
    notify(event) {
      environment.notify(event);
      if (event.name === 'change') followChange();
    },
    addButtons(_, view, notify) {
      if (view.model.kind === 'cardNumber')
        addNetworkBadge(field, view, environment.drawNetwork, (name) => choose(name, 'user'));
      environment.addButtons?.(field, view, notify);
    },
  });
  lookup.follow(field.bin);
  return Object.assign(controller, { setNetwork: (name: unknown) => choose(name, 'manual') });
}

/** Like `openField`, with BIN data and a choice of network where the options ask for them. */
export const openFieldWithNetworks: OpenController = (type, options, ...rest) =>
  lookupOptionsOf(options).enabled
    ? openNetworkField(type as FieldType, options, ...rest)
    : openField(type, options, ...rest);
