import {
  digitsOf,
  keysOf,
  keysOfPastedCard,
  keysOfPastedRest,
  NUMBER_END,
  readCard,
  RESUMED,
  withoutLastDigit,
  type CardContext,
  type CardReading,
  type Keys,
} from '@cloister/rules';
import type { UserEdit } from '../input-view.js';

/** A stretch of typing through a card. It lasts until the user edits in any other way. */
export class CardRun {
  readonly reading: CardReading;
  /** What the three inputs are to show. */
  readonly texts: readonly string[];

  /** It began in the input with the index `from`, when the inputs held `earlier`. */
  constructor(
    readonly keys: Keys,
    private readonly from: number,
    private readonly earlier: readonly string[],
    private readonly context: CardContext,
  ) {
    this.reading = readCard(keys, context);
    // The later inputs keep what they had until the typing reaches them.
    this.texts = this.reading.texts.map((text, index) =>
      index > from && !this.hasSpilled ? (earlier[index] ?? '') : text,
    );
  }

  get hasSpilled(): boolean {
    return this.reading.texts[this.from + 1] !== '';
  }

  with(more: Keys): CardRun {
    return new CardRun(this.keys + more, this.from, this.earlier, this.context);
  }

  withoutLastDigit(): CardRun {
    return new CardRun(withoutLastDigit(this.keys), this.from, this.earlier, this.context);
  }

  shows(texts: readonly string[]): boolean {
    return String(texts) === String(this.texts);
  }

  /** Whether a key at this place in the inputs would be the run's next. */
  goesOnAt(texts: readonly string[], index: number, caret: number): boolean {
    const { focus, texts: own } = this.reading;
    return this.shows(texts) && index === focus && caret === own[index]?.length;
  }
}

/** Whether an edit put a whole text in the input at once, as a paste or autofill does. */
export const isPaste = ({ kind, isComposed, before }: UserEdit): boolean =>
  kind === 'replace' && !isComposed && before.start === 0 && before.end === before.text.length;

function runOfPaste(
  texts: readonly string[],
  index: number,
  text: string,
  context: CardContext,
): CardRun | undefined {
  const keys =
    index === 0 ? keysOfPastedCard(text, context) : keysOfPastedRest(texts[0] ?? '', text, context);
  return keys === undefined ? undefined : new CardRun(keys, index, texts, context);
}

/** The run that an edit of the input with this index starts or continues, if it does either. */
export function runAfter(
  current: CardRun | undefined,
  texts: readonly string[],
  index: number,
  edit: UserEdit,
  context: CardContext,
): CardRun | undefined {
  const { text, caret, before } = edit;
  if (isPaste(edit)) return index < 2 ? runOfPaste(texts, index, text, context) : undefined;

  const kept = before.text.slice(0, before.start);
  const added = text.slice(kept.length);
  const isAtEnd = before.end === before.text.length && caret === text.length;
  if (!isAtEnd || added === '' || !text.startsWith(kept)) return undefined;
  if (current?.goesOnAt(texts, index, before.start)) return current.with(keysOf(added));
  if (index === 2) return undefined;

  const number = digitsOf(index === 0 ? kept : (texts[0] ?? ''));
  const keys = index === 0 ? number + RESUMED : number + NUMBER_END + keysOf(kept);
  const start = new CardRun(keys, index, texts, context);
  const run = start.with(keysOf(added));
  // A stray key in a full input must not wipe the next.
  const wipesNext = run.hasSpilled && texts[index + 1] !== '';
  return start.reading.texts[index] === kept && !wipesNext ? run : undefined;
}
