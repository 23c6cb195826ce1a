// @vitest-environment node
import { readFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { CardElement, CloisterProvider, useCardForm } from './index.js';

function Form() {
  const { refs, isReady } = useCardForm();
  return <CardElement ref={refs.card} id="card" className={isReady ? 'ready' : 'waiting'} />;
}

test('a server renders the container and its frame, with no DOM and no warning', () => {
  const complain = vi.spyOn(console, 'error');
  const html = renderToString(
    <CloisterProvider apiKey="key_public_abc" options={{ url: 'https://vault.example' }}>
      <Form />
    </CloisterProvider>,
  );
  expect(html).toMatch(
    '<div id="card" class="waiting"><iframe src="https://vault.example/v1/frames/card?key=key_public_abc" sandbox="allow-scripts allow-same-origin" allow="autofill" title="Secure field" style="display:block;',
  );
  expect(complain).not.toHaveBeenCalled();
});

test.each([
  [{ apiKey: 'key_private_abc' }, {}],
  [{ apiKey: 'key_public_abc' }, { style: { base: { padding: '0;color:red' } } }],
])('a server renders no frame for %j and %j, which are refused', (provided, props) => {
  const html = renderToString(
    <CloisterProvider options={{ url: 'https://vault.example' }} {...provided}>
      <CardElement {...props} />
    </CloisterProvider>,
  );
  expect(html).toBe('<div></div>');
});

test('the built entry is marked for the client', () => {
  const built = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8');
  expect(built).toMatch(/^['"]use client['"];/);
});
