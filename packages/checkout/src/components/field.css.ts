import { css } from 'lit';

/** The label, box and error of an input, secure or ordinary. */
export const FIELD = css`
  .label-line {
    display: flex;
    flex-wrap: wrap;
    column-gap: 12px;
    align-items: end;
  }
  label {
    display: block;
    flex: auto;
    margin-bottom: 4px;
    font-size: 0.875em;
    font-weight: 550;
  }
  ::slotted(*) {
    margin-bottom: 6px;
  }
  .field {
    min-height: 46px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .field:is(.cloister-focus, :focus) {
    outline: 2px solid var(--_focus);
    outline-offset: -1px;
  }
  .field:is(.cloister-invalid, [aria-invalid='true']) {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  /*
   * Room is kept, so that an error does not move the button from under the pointer. More lies below
   * the text than above, so that it reads as part of its own input and not of the next label.
   */
  .field-error {
    min-height: calc(var(--_error-lines, 1) * 1.2em + 14px);
    padding: 4px 0 10px;
    color: var(--_error);
    font-size: 0.8125em;
    line-height: 1.2;
  }
`;

/** Two inputs side by side, where there is room. At half the width, an error may take two lines. */
export const PAIR = css`
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(7.5em, 1fr));
    column-gap: 12px;
    --_error-lines: 2;
  }
`;
