// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { Checkout } from './index.js';

it('a server renders the bare tag, with no token, no children and no warning', () => {
  const error = vi.spyOn(console, 'error');
  const html = renderToString(
    <Checkout clientToken="ct_secret" className="till" lang="de" hidden={false} onReady={vi.fn()}>
      <p slot="checkout-complete">Thank you.</p>
    </Checkout>,
  );
  expect(html).toMatch(/^<cloister-checkout class="till" lang="de"><\/cloister-checkout>$/i);
  expect(error).not.toHaveBeenCalled();
});
