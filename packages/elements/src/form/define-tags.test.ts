import { JSDOM } from 'jsdom';
import { afterEach, expect, test, vi } from 'vitest';
import { defineTags } from './define-tags.js';

afterEach(() => void vi.unstubAllGlobals());

test('the tags stay undefined in jsdom, where they could not join a form', () => {
  const { customElements, ElementInternals } = new JSDOM().window;
  vi.stubGlobal('customElements', customElements);
  vi.stubGlobal('ElementInternals', ElementInternals);
  defineTags();
  expect(customElements.get('cloister-token')).toBeUndefined();
});
