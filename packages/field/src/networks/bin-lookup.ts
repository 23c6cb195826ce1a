import type { BinInfo, BinState } from '@cloister/rules';

/** Follows a field's first six digits, and remembers what the vault has said of them. */
export class BinLookup {
  readonly #answers = new Map<string, BinInfo | null>();
  /** Each visit to a BIN is its own object, by which a reply knows that it is out of date. */
  #visit: { bin: string | null; hasFailed?: true } = { bin: null };
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly ask: (bin: string) => Promise<BinInfo | null>,
    private readonly debounceMs: number,
    private readonly onSettled: () => void,
  ) {}

  stateOf(bin: string | null): Pick<BinState, 'isBinLoading' | 'binInfo'> {
    const answer = bin === null ? null : this.#answers.get(bin);
    const hasFailed = bin === this.#visit.bin && this.#visit.hasFailed;
    return { isBinLoading: answer === undefined && !hasFailed, binInfo: answer ?? null };
  }

  /** Looks `bin` up, unless it is known or soon changes. A failure is tried again at the next visit. */
  follow(bin: string | null): void {
    if (bin === this.#visit.bin) return;
    this.#visit = { bin };
    clearTimeout(this.#timer);
    if (bin !== null && !this.#answers.has(bin))
      this.#timer = setTimeout(() => void this.#load(bin), this.debounceMs);
  }

  async #load(bin: string): Promise<void> {
    const visit = this.#visit;
    try {
      this.#answers.set(bin, await this.ask(bin));
    } catch {
      visit.hasFailed = true;
    }
    if (bin === this.#visit.bin) this.onSettled();
  }
}
