import { act, render } from '@testing-library/react';
import { createRef, StrictMode, Suspense, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { CheckoutElement } from '../index.js';
import { Checkout } from './index.js';

const tokenOf = (secret: string) =>
  `ct_${btoa(JSON.stringify({ url: 'http://127.0.0.1:4000', key: 'key_public_test', secret }))}`;
const TOKEN = tokenOf('first');
const SESSION = { status: 'open', amount: 4200, currency: 'USD', saved_cards: [] };

/** A layout with no input, as jsdom cannot run the frames. */
const thanks = <p>Thank you.</p>;

const tag = () => document.querySelector('cloister-checkout') as CheckoutElement;
const fire = (target: Element, name: string, detail = {}) =>
  target.dispatchEvent(new CustomEvent(`cloister:${name}`, { detail, cancelable: true }));
const untilReady = () => vi.waitFor(() => expect(tag().instance).toBeDefined());

beforeEach(() => {
  vi.spyOn(console, 'error');
  vi.spyOn(globalThis, 'fetch').mockImplementation(async () => Response.json(SESSION));
});

afterEach(() => expect(console.error).not.toHaveBeenCalled());

describe('the session', () => {
  it('is read once in StrictMode, and each event is heard once', async () => {
    const [onReady, onMethodsUpdate, onStateChange] = [vi.fn(), vi.fn(), vi.fn()];
    const props = { onReady, onMethodsUpdate, onStateChange, children: thanks };
    render(<Checkout clientToken={TOKEN} {...props} />, { wrapper: StrictMode });
    await untilReady();

    expect(fetch).toHaveBeenCalledOnce();
    expect(onReady.mock.calls.map(([{ detail }]) => detail)).toEqual([tag().instance]);
    expect(onMethodsUpdate).toHaveBeenCalledOnce();
    expect(onStateChange.mock.calls.map(([{ detail }]) => detail.isLoading)).toEqual([true, false]);
  });

  it('waits for a token, lasts through renders, and starts afresh with another', async () => {
    const onReady = vi.fn();
    const app = (token: string | null) => (
      <Checkout clientToken={token} messages={{ paid: 'Done' }} onReady={() => onReady(token)}>
        {thanks}
      </Checkout>
    );
    const { rerender } = render(app(null));
    await act(async () => {});
    expect(fetch).not.toHaveBeenCalled();

    rerender(app(TOKEN));
    await untilReady();
    await act(async () => rerender(app(TOKEN)));
    expect(fetch).toHaveBeenCalledOnce();

    rerender(app(tokenOf('second')));
    await vi.waitFor(() => expect(onReady.mock.calls).toEqual([[TOKEN], [tokenOf('second')]]));
  });

  it('starts after hydration, however long the tag has been upgraded', async () => {
    const onReady = vi.fn();
    const app = (
      <StrictMode>
        <Checkout id="till" className="till" lang="de" clientToken={TOKEN} onReady={onReady}>
          {thanks}
        </Checkout>
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    // React 18 warns of layout effects in a server's render, which only here has a document.
    vi.mocked(console.error).mockImplementation(() => {});
    container.innerHTML = renderToString(app);
    vi.mocked(console.error).mockReset();
    const served = tag();
    await vi.waitFor(() => expect(served.shadowRoot?.querySelector('.loading')).toBeTruthy());
    expect(fetch).not.toHaveBeenCalled();

    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    await untilReady();
    expect(onReady).toHaveBeenCalledOnce();
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(tag()).toBe(served);
    expect(served.textContent).toBe('Thank you.');
    act(() => root.unmount());
    container.remove();
  });
});

describe('a handler', () => {
  it('is that of the latest render, and may come and go', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const { rerender } = render(<Checkout />);
    for (const handler of [undefined, first, second, undefined]) {
      rerender(<Checkout onPaymentSuccess={handler} />);
      fire(tag(), 'payment-success');
    }
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
    expect(tag().getAttributeNames()).toEqual([]);
  });

  it('can hold a payment', () => {
    render(<Checkout onPaymentStart={(event) => event.preventDefault()} />);
    expect(fire(tag(), 'payment-start')).toBe(false);
  });

  it('hears a payment end behind a Suspense fallback, and after unmounting', () => {
    const onPaymentSuccess = vi.fn();
    const Slow = (): ReactNode => {
      throw new Promise(() => {});
    };
    const app = (sibling?: ReactNode) => (
      <Suspense fallback="Wait">
        <Checkout onPaymentSuccess={onPaymentSuccess} />
        {sibling}
      </Suspense>
    );
    const { rerender, unmount } = render(app());
    const checkout = tag();
    rerender(app(<Slow />));
    expect(checkout.style.display).toBe('none');
    fire(checkout, 'payment-success');
    unmount();
    fire(checkout, 'payment-success');
    expect(onPaymentSuccess).toHaveBeenCalledTimes(2);
  });
});

it('sets and clears the settings as properties', () => {
  const settings = { startTimeout: 500, challengeMode: 'redirect', messages: { paid: 'Done' } };
  const { rerender } = render(<Checkout {...settings} />);
  expect(tag().getAttributeNames()).toEqual([]);
  for (const [name, value] of Object.entries(settings)) expect(tag()[name]).toBe(value);
  rerender(<Checkout />);
  for (const name of Object.keys(settings)) expect(tag()[name]).toBeUndefined();
});

it('gives its tag to a ref of either kind, and takes it back', () => {
  const [object, callback] = [createRef<CheckoutElement>(), vi.fn()];
  const { rerender, unmount } = render(<Checkout ref={object} />);
  const checkout = tag();
  expect(object.current).toBe(checkout);
  rerender(<Checkout ref={callback} />);
  expect(object.current).toBeNull();
  unmount();
  expect(callback.mock.calls).toEqual([[checkout], [null]]);
});
