import { act, render, renderHook, screen } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { CloisterProvider, CVVElement, TextElement, useCloister } from './index.js';
import { renderWithKit } from './test-support/render.js';

const KEY = 'key_public_abc';
const url = 'https://vault.example';
const silenceErrors = () => vi.spyOn(console, 'error').mockImplementation(() => undefined);

function watchProvider(children) {
  const seen = {};
  const Watcher = () => (Object.assign(seen, useCloister()), null);
  const ui = (apiKey, options) => (
    <StrictMode>
      <CloisterProvider apiKey={apiKey} options={options}>
        <Watcher />
        {children}
      </CloisterProvider>
    </StrictMode>
  );
  return { seen, ui };
}

afterEach(() => vi.restoreAllMocks());

test('the instance lasts while key and options are equal, and is then destroyed', async () => {
  const complain = silenceErrors();
  const { seen, ui } = watchProvider(<CVVElement />);
  const { rerender, unmount } = render(ui(KEY, { url, theme: { colors: {} } }));
  const first = seen.cloister;
  const frame = document.querySelector('iframe');
  rerender(ui(KEY, { url, theme: { colors: {} }, themeMode: 'dark' }));
  expect(seen.cloister).toBe(first);
  expect([...document.querySelectorAll('iframe')]).toEqual([frame]);

  rerender(ui(`${KEY}2`, { url }));
  expect(() => first.createElement('cvv')).toThrow(/destroyed/);
  expect([...document.querySelectorAll('iframe')].map(({ src }) => src)).toEqual([
    `${url}/v1/frames/field?key=${KEY}2`,
  ]);

  const second = seen.cloister;
  await act(async () => unmount());
  expect(() => second.createElement('cvv')).toThrow(/destroyed/);
  expect(complain).not.toHaveBeenCalled();
});

test('a refused key is the error of useCloister, until it is mended', () => {
  silenceErrors();
  const { seen, ui } = watchProvider();
  const { rerender } = render(ui('nope', { url }));
  expect(seen).toMatchObject({ cloister: null, error: { code: 'INVALID_CONFIGURATION' } });
  rerender(ui(KEY, { url }));
  expect(seen).toMatchObject({ cloister: expect.anything(), error: null });
});

test('a component or hook outside the provider is told the fix', () => {
  silenceErrors();
  // React 18 also reports the error to the window, which jsdom would print.
  addEventListener('error', (event) => event.preventDefault());
  expect(() => render(<CVVElement />)).toThrow(/<CVVElement> is outside.*<CloisterProvider/);
  expect(() => renderHook(useCloister)).toThrow(/useCloister\(\) is outside/);
});

test('the test provider stands in for a real one, and an unset ref is named', async () => {
  const ref = createRef();
  const { seen, ui } = watchProvider(<TextElement ref={ref} value="secret" />);
  const { cloister } = await renderWithKit(ui(KEY, { url }));
  expect(screen.getByRole('textbox').value).toBe('secret');

  const create = (data) => seen.cloister.tokens.create({ type: 'token', data });
  await expect(create({ list: [null] })).rejects.toThrow(/^data\.list\.0 is null.*ref\.current/);
  await expect(create({ ssn: ref })).rejects.toThrow('data.ssn is a ref object. Pass its .current');
  await expect(seen.cloister.tokenize({ ssn: null })).rejects.toThrow(/^ssn is null/);
  await expect(seen.cloister.tokenIntents.create({ type: 'card', data: null })).rejects.toThrow(
    /^data is null/,
  );
  expect(cloister.stored).toEqual([]);

  await create({ ssn: ref.current, current: 1 });
  expect(cloister.stored).toMatchObject([{ data: { ssn: 'secret', current: 1 } }]);
});
