import { css } from 'lit';

/** Makes ordinary inputs look like the secure ones, whose text is the system's at 16 px. */
export const BILLING_ADDRESS = css`
  /* The names of countries need more room than an expiry does. */
  .pair {
    grid-template-columns: repeat(auto-fit, minmax(min(10em, 100%), 1fr));
  }
  /* The country has no error. Beside the code, it is as tall as that is. */
  .country {
    padding-bottom: 30px;
  }
  .field {
    display: block;
    width: 100%;
    height: 46px;
    padding: 0 12px;
    background: none;
    color: inherit;
    font:
      16px system-ui,
      sans-serif;
    appearance: none;
  }
  /* A code runs left to right in any language, or its groups would change places. */
  :dir(rtl) > input {
    text-align: right;
  }
  select.field {
    padding-inline-end: 32px;
    text-overflow: ellipsis;
  }
  /* The open list has the browser's background, on which the page's text colour may not show. */
  option {
    background: Canvas;
    color: CanvasText;
  }
  .select {
    position: relative;
  }
  .select::after {
    content: '';
    position: absolute;
    inset-block-start: 17px;
    inset-inline-end: 15px;
    width: 6px;
    height: 6px;
    border: solid var(--_muted);
    border-width: 0 2px 2px 0;
    rotate: 45deg;
    pointer-events: none;
  }
`;
