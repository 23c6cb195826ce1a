import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { vi } from 'vitest';
import { createTestCloister, TestCloisterProvider } from '../testing.js';

/** Renders in StrictMode over the test kit, and records the elements made and their updates. */
export async function renderWithKit(ui, cloister = createTestCloister()) {
  const elements = [];
  const { createElement } = cloister;
  cloister.createElement = (...args) => {
    const element = createElement(...args);
    vi.spyOn(element, 'update');
    elements.push(element);
    return element;
  };
  const wrapper = ({ children }) => (
    <StrictMode>
      <TestCloisterProvider cloister={cloister}>{children}</TestCloisterProvider>
    </StrictMode>
  );
  const view = await act(async () => render(ui, { wrapper }));
  return {
    ...view,
    cloister,
    elements,
    rerender: (next) => act(async () => view.rerender(next)),
  };
}
