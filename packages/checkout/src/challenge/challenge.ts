import { openDialog, type Dialog, type DialogOptions } from './dialog.js';

/** A payment's challenge, as one page has it. */
export class Challenge {
  /** What the shopper has done here. Only the vault knows what came of it. */
  answer: 'returned' | 'cancelled' | undefined;
  #isOver = false;
  #dialog: Dialog | undefined;
  #wake: (() => void) | undefined;

  constructor(
    readonly url: string,
    private readonly onEnd: () => void = () => undefined,
  ) {}

  show(options: Omit<DialogOptions, 'url'>): void {
    if (this.#isOver) return;
    this.#dialog ??= openDialog({ ...options, url: this.url }, (answer) => this.note(answer));
  }

  note(answer: 'returned' | 'cancelled'): void {
    this.answer = answer;
    if (answer === 'cancelled') this.end();
    this.#wake?.();
  }

  end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#dialog?.close();
    this.onEnd();
  }

  /** Resolves after `ms`, or as soon as there is an answer. */
  wait(ms: number): Promise<void> {
    return new Promise((resolve) => setTimeout((this.#wake = resolve), ms));
  }
}
