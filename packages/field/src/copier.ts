import type { FieldEnvironment } from './features.js';

const COPIED_MS = 2000;

/** Safari allows a write only during the press, but takes a promise of what to write. */
function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
  blob.catch(() => undefined);
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** Writes to the clipboard, and tells the page how that went. */
export class Copier {
  #resetTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly notify: FieldEnvironment['notify'],
    private readonly render: () => void,
  ) {}

  get hasJustCopied(): boolean {
    return this.#resetTimer !== undefined;
  }

  async copy(text: string | Promise<string>): Promise<void> {
    try {
      await write(text);
    } catch {
      const error = 'The browser refused access to the clipboard, or there was no value to copy.';
      this.notify({ name: 'copy', detail: { success: false, error } });
      return;
    }
    clearTimeout(this.#resetTimer);
    this.#resetTimer = setTimeout(() => {
      this.#resetTimer = undefined;
      this.render();
    }, COPIED_MS);
    this.render();
    this.notify({ name: 'copy', detail: { success: true } });
  }
}
