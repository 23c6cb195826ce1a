// @vitest-environment node
import { readFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { CardElement, CloisterProvider, useCardForm } from './index.js';

function Form() {
  const { refs, isReady } = useCardForm();
  return <CardElement ref={refs.card} id="card" className={isReady ? 'ready' : 'waiting'} />;
}

test('a server renders the container, with no DOM and no warning', () => {
  const complain = vi.spyOn(console, 'error');
  const html = renderToString(
    <CloisterProvider apiKey="key_public_abc" options={{ url: 'https://vault.example' }}>
      <Form />
    </CloisterProvider>,
  );
  expect(html).toBe('<div id="card" class="waiting"></div>');
  expect(complain).not.toHaveBeenCalled();
});

test('the built entry is marked for the client', () => {
  const built = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8');
  expect(built).toMatch(/^['"]use client['"];/);
});
