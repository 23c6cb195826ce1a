import { css } from 'lit';

export const VAULT_MANAGER = css`
  fieldset {
    min-width: 0;
    margin: 0 0 16px;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 4px;
    padding: 0;
    font-size: 0.875em;
    font-weight: 550;
  }
  .choice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-bottom: 8px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .choice:has(:checked) {
    border-color: var(--_focus);
    box-shadow: inset 0 0 0 1px var(--_focus);
  }
  label {
    display: flex;
    /* Where a name would be squeezed, the button goes below it. */
    flex: 1 1 15.5em;
    gap: 12px;
    align-items: center;
    min-height: 48px;
    padding: 8px 12px;
    cursor: pointer;
  }
  label:has([disabled]) {
    color: var(--_muted);
    cursor: not-allowed;
  }
  label:has([disabled]) .mark {
    opacity: 0.5;
  }
  label:has([disabled]) small {
    color: var(--_error);
  }
  small {
    display: block;
    color: var(--_muted);
  }
  .choice button {
    min-height: 32px;
    margin-inline-end: 4px;
    padding: 0 8px;
    border: 0;
    background: none;
    color: inherit;
    font-size: 0.875em;
    text-decoration: underline;
  }
  .choice > button {
    margin-inline-start: auto;
  }
  .question {
    display: flex;
    flex-basis: 100%;
    align-items: center;
    padding-block-end: 6px;
    padding-inline-start: 12px;
  }
  .question span {
    flex: 1;
    font-size: 0.875em;
  }
  fieldset [role='alert'] {
    color: var(--_error);
    font-size: 0.8125em;
  }
`;
