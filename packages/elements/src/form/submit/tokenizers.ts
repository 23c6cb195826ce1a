import { inPageOrder, type Member } from '../tags/member.js';

/** What a form's submission needs of a token tag. */
export interface Tokenizer extends HTMLElement {
  readonly form: HTMLFormElement | null;
  /** Its fields that are not disabled. */
  readonly fields: Member[];
  readonly isLeftOut: boolean;
  /** Whether it has a token that may be sent now. */
  readonly isUpToDate: boolean;
  readonly isBusy: boolean;
  setBusy(isBusy: boolean): void;
  /** Resolves to whether it has made a token. It shows its own failure. */
  tokenize(): Promise<boolean>;
  noteSent(event: Event): void;
  forget(): void;
}

export const tokensInPage = new Set<Tokenizer>();

export const tokensOf = (form: unknown): Tokenizer[] =>
  form ? inPageOrder([...tokensInPage].filter((token) => token.form === form)) : [];
