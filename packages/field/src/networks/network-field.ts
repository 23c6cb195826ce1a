import type { FrameOptions, NetworkChange } from '@cloister/protocol';
import {
  FieldModel,
  findNetwork,
  networksOf,
  type BinState,
  type FieldContext,
  type FieldState,
  type FieldType,
} from '@cloister/rules';
import type { BinLookup } from './bin-lookup.js';

/** A choice of network. It holds for as long as the first six digits do. */
export interface NetworkChoice {
  bin: string | null;
  network: string;
  selectionMode: NetworkChange['selectionMode'];
}

/** A card field whose state has its BIN's data, and a selected network. */
export class NetworkField extends FieldModel<FrameOptions> {
  choice: NetworkChoice | undefined;

  constructor(
    type: FieldType,
    options: FrameOptions,
    context: FieldContext,
    private readonly lookup: BinLookup,
  ) {
    super(type, options, context);
  }

  /** Six digits, even where the application lets a page see eight. All below follows from them. */
  get bin(): string | null {
    return this.card?.bin?.slice(0, 6) ?? null;
  }

  get binState(): BinState {
    const { bin, choice } = this;
    const found = this.lookup.stateOf(bin);
    const networks = networksOf(found.binInfo);
    const wishes = [
      ...(choice?.bin === bin ? [choice.network] : []),
      ...(this.options.coBadge?.preferredNetworks ?? []),
    ];
    const [wished] = wishes.flatMap((name) => findNetwork(name, networks) ?? []);
    return { ...found, networks, selectedNetwork: wished ?? networks[0] ?? null };
  }

  override get state(): FieldState {
    return { ...super.state, ...this.binState };
  }
}
