import { randomId } from '@cloister/protocol';
import type { FieldEnvironment } from '../features.js';
import type { Meeting } from '../parcel.js';

const SEARCH_INTERVAL_MS = 200;

/**
 * One end of the link between an account number and the field that confirms it. The two meet at the
 * coordinator's desk, since a frame in a shadow root cannot be found, and then call each other.
 */
export class AccountPair {
  #id: string | undefined;
  #meetings: Meeting[] = [];
  #origin = '';
  #acceptedOrigin = '';
  #nextSearch: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly findDesks: FieldEnvironment['findDesks'],
    /** For the field that confirms: hears that the other has changed. */
    private readonly onChange: (() => void) | undefined,
  ) {}

  get id(): string | undefined {
    return this.#id;
  }

  set id(id: string | undefined) {
    if (id !== this.#id) this.#meetings = [];
    this.#id = id;
  }

  /** The page has replaced this end's text. */
  noteFill(text: unknown): void {
    this.#origin = text ? randomId() : '';
  }

  /** The user has edited this end's text. */
  noteEdit(): void {
    this.#acceptedOrigin = this.#original?.origin ?? '';
  }

  /**
   * A text that the page has put in the other field matches only after the user's next edit here.
   * Otherwise the page could try one guess after another against what was typed.
   */
  matches(text: string): boolean {
    const { text: wanted = '', origin = '' } = this.#original ?? {};
    return text === wanted && (origin === '' || origin === this.#acceptedOrigin);
  }

  /** Goes to the desks with this end's `text`. It keeps trying while the coordinator loads. */
  meet(text: string): void {
    clearTimeout(this.#nextSearch);
    const { id, onChange } = this;
    if (id === undefined) return;
    const found = this.findDesks().map((desk) => desk.meet(id));
    this.#meetings = [...new Set([...found, ...this.#meetings])];
    if (this.#meetings.length === 0 && text !== '') {
      this.#nextSearch = setTimeout(() => {
        this.meet(text);
        onChange?.();
      }, SEARCH_INTERVAL_MS);
    }
    for (const meeting of this.#meetings) {
      if (onChange) meeting.onChange = onChange;
      else this.#post(meeting, text);
    }
  }

  get #original(): Meeting['original'] {
    return this.#meetings.find(({ original }) => original)?.original;
  }

  #post(meeting: Meeting, text: string): void {
    meeting.original = { text, origin: this.#origin };
    try {
      meeting.onChange?.();
    } catch {
      // The other field's frame is gone.
    }
  }
}
