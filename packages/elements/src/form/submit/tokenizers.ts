import { inPageOrder, type Member } from '../tags/member.js';

/** What a form's submission needs of a token tag. */
export interface Tokenizer extends HTMLElement {
  readonly form: HTMLFormElement | null;
  /** Its fields that go into its data. */
  readonly fields: Member[];
  readonly isLeftOut: boolean;
  /** Whether it has a token that may be sent now. */
  readonly isUpToDate: boolean;
  /** Has its fields follow its state at once. */
  syncFields(): void;
  /** Makes a token, or shows why it cannot. */
  tokenize(): Promise<void>;
  renew(): void;
  forget(): void;
}

export const tokensInPage = new Set<Tokenizer>();

export const tokensOf = (form: unknown): Tokenizer[] =>
  form ? inPageOrder([...tokensInPage].filter((token) => token.form === form)) : [];
