import { css } from 'lit';

/** The names under which each shadow root passes on the parts of those inside it. */
export const PARTS =
  'label, field, field-error, submit, save-card, saved-card, brands, mark, error';

/** Colours are mixed with the page's text colour, so that they suit a light page or a dark one. */
export const BASE = css`
  :host {
    display: block;
    min-width: 0;
    --_accent: var(--cloister-accent, #2457d6);
    --_focus: var(--cloister-accent, color-mix(in srgb, #3d74ff 75%, currentColor));
    --_error: var(--cloister-error, color-mix(in srgb, #f03a2c 68%, currentColor));
    --_border: var(--cloister-border, color-mix(in srgb, currentColor 52%, transparent));
    --_muted: color-mix(in srgb, currentColor 74%, transparent);
    --_radius: var(--cloister-radius, 8px);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  p {
    margin: 0;
  }
  button {
    font: inherit;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--_accent);
  }
  :focus-visible {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }
  .mark {
    display: block;
    flex: none;
    width: 32px;
    height: 22px;
    color: var(--_muted);
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
