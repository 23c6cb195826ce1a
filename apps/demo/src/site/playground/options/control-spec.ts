/** How an option is entered. An empty control leaves the option at its default. */
export type ControlSpec = { hint?: string } & (
  | { kind: 'flag'; isOnByDefault?: boolean }
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'text' | 'number' | 'literal'; example: string }
);

export const flag = (hint: string): ControlSpec => ({ kind: 'flag', hint });

export const choice = (...choices: string[]): ControlSpec => ({ kind: 'choice', choices });

export const text = (example: string): ControlSpec => ({ kind: 'text', example });

export const number = (example: number): ControlSpec => ({
  kind: 'number',
  example: String(example),
});

/** A value written as in JavaScript. */
export const literal = (example: string, hint?: string): ControlSpec => ({
  kind: 'literal',
  example,
  hint,
});
