import { builtIn } from '../built-in.js';

/** What the page around a field says of it. */
export interface Labelling {
  /** From its `<label>`s. */
  label: string | undefined;
  labelledBy: string | undefined;
  describedBy: string | undefined;
}

/** Nothing can name or describe an input in another document, so the text is handed to the frame. */
export class LabelText {
  readonly #observer: MutationObserver;

  constructor(onChange: () => void) {
    this.#observer = new MutationObserver(onChange);
  }

  /** Reads the texts, which are watched from now on. */
  read(field: HTMLElement & { labels: NodeList }): Labelling {
    this.#observer.disconnect();
    return {
      label: this.#textOf(field.labels),
      labelledBy: this.#textOf(namedIn(field, 'aria-labelledby')),
      describedBy: this.#textOf(namedIn(field, 'aria-describedby')),
    };
  }

  #textOf(nodes: Iterable<Node>): string | undefined {
    const texts = [...nodes].map((node) => {
      this.#observer.observe(node, { childList: true, characterData: true, subtree: true });
      return textIn(node);
    });
    return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined;
  }
}

function namedIn(field: HTMLElement, attribute: string): Node[] {
  const root = field.getRootNode() as Document | ShadowRoot;
  const ids = field.getAttribute(attribute)?.match(/\S+/g) ?? [];
  return field.isConnected ? ids.flatMap((id) => root.getElementById(id) ?? []) : [];
}

/** As in ARIA, a hidden node counts where it is named itself, but not inside another. */
const textIn = (node: Node): string => [...builtIn(node, 'childNodes')].map(spokenText).join('');

function spokenText(node: Node): string {
  if (node instanceof Text) return node.data;
  const isHidden =
    node instanceof Element && builtIn(node, 'matches')('[hidden], [aria-hidden="true"]');
  return isHidden ? '' : textIn(node);
}
