/** A label cannot name an input in another document, so its text is handed to the frame. */
export class LabelText {
  readonly #observer: MutationObserver;

  constructor(onChange: () => void) {
    this.#observer = new MutationObserver(onChange);
  }

  /** The text of these labels, which are watched from now on. */
  read(labels: Iterable<Node>): string | undefined {
    this.#observer.disconnect();
    const texts = [...labels].map((label) => {
      this.#observer.observe(label, { childList: true, characterData: true, subtree: true });
      return spokenText(label);
    });
    return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined;
  }
}

function spokenText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof Element && node.matches('[hidden], [aria-hidden="true"]')) return '';
  return [...node.childNodes].map(spokenText).join('');
}
