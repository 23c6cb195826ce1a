import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, version } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import * as Cloister from './index.js';
import { renderWithKit } from './test-support/render.js';
import { createTestCloister, TestCloisterProvider } from './testing.js';

const { CVVElement, TextElement } = Cloister;
const input = () => screen.getByRole('textbox');
const codeOf = (handler) => handler.mock.lastCall[0].detail.code;

afterEach(() => vi.restoreAllMocks());

test('runs on the React that its project names', ({ task }) => {
  expect(version.split('.')[0]).toBe(task.file.projectName === 'react-18' ? '18' : '19');
});

test.each([
  ['CardNumberElement', 'cardNumber', 1],
  ['ExpiryElement', 'expiry', 1],
  ['CVVElement', 'cvv', 1],
  ['TextElement', 'text', 1],
  ['CardholderNameElement', 'cardholderName', 1],
  ['CardElement', 'card', 3],
  ['IbanElement', 'iban', 1],
  ['RoutingNumberElement', 'routingNumber', 1],
  ['AccountNumberElement', 'accountNumber', 1],
  ['SsnElement', 'ssn', 1],
  ['DateElement', 'date', 1],
])('%s leaves one live %s in StrictMode, and its ref is the element', async (name, type, count) => {
  const Component = Cloister[name];
  const ref = createRef();
  const onReady = vi.fn();
  const { elements, unmount } = await renderWithKit(
    <Component ref={ref} id="own" onReady={onReady} />,
  );
  expect(screen.getAllByRole('textbox')).toHaveLength(count);
  expect(elements.filter(({ mounted }) => mounted)).toEqual([ref.current]);
  expect(ref.current).toMatchObject({ type, id: 'own', empty: true, complete: false });
  expect(onReady).toHaveBeenCalledOnce();

  unmount();
  expect([ref.current, elements.some(({ mounted }) => mounted)]).toEqual([null, false]);
});

test('equal inline props and new handlers change nothing, and no handler is stale', async () => {
  const heard = [];
  const ui = (round) => (
    <TextElement
      mask={[/\d/, '-', /\d/]}
      transform={[/-/, '']}
      style={{ base: { color: 'red' } }}
      onChange={(event) => heard.push([round, event instanceof CustomEvent])}
    />
  );
  const { elements, rerender } = await renderWithKit(ui(1));
  const created = elements.length;
  await userEvent.type(input(), '1');
  await rerender(ui(2));
  await userEvent.type(input(), '2');

  expect(input().value).toBe('1-2');
  expect(elements).toHaveLength(created);
  expect(elements.at(-1).update).not.toHaveBeenCalled();
  expect(heard).toEqual([
    [1, true],
    [2, true],
  ]);
});

test('only changed options are sent, and a removed one returns to its default', async () => {
  const { elements, rerender } = await renderWithKit(<CVVElement placeholder="a" title="t" />);
  await rerender(<CVVElement placeholder="b" title="t" />);
  await rerender(<CVVElement title="t" />);
  expect(elements.at(-1).update.mock.calls).toStrictEqual([
    [{ placeholder: 'b' }],
    [{ placeholder: undefined }],
  ]);
  expect(input().placeholder).toBe('CVC');
});

test('a changed fixed option remounts, with the options of the moment', async () => {
  const ref = createRef();
  const { rerender } = await renderWithKit(<TextElement ref={ref} validation={/a/} />);
  const first = ref.current;
  await rerender(<TextElement ref={ref} validation={/a/i} placeholder="new" />);
  expect([first.mounted, ref.current.mounted, input().placeholder]).toEqual([false, true, 'new']);
  expect(ref.current.update).not.toHaveBeenCalled();
});

test('focus, keys and blur reach their handlers', async () => {
  const heard = [];
  const hear = ({ type }) => heard.push(type);
  await renderWithKit(<TextElement onFocus={hear} onKeyDown={hear} onBlur={hear} />);
  await userEvent.type(input(), '{Escape}{Tab}');
  expect(heard).toEqual(['focus', 'keydown', 'blur']);
});

test('a new className leaves the state classes', async () => {
  const ui = (name) => <CVVElement id="cvc" className={name} containerStyle={{ width: 9 }} />;
  const { rerender } = await renderWithKit(ui('a b'));
  await rerender(ui('b c'));
  const container = document.getElementById('cvc');
  expect([...container.classList].sort()).toEqual(['b', 'c', 'cloister-empty']);
  expect(container.style.width).toBe('9px');
});

test('unmounting mid-load is silent', async () => {
  const complain = vi.spyOn(console, 'error');
  const handler = vi.fn();
  render(
    <TestCloisterProvider cloister={createTestCloister()}>
      <CVVElement />
      <TextElement onReady={handler} onError={handler} />
    </TestCloisterProvider>,
  ).unmount();
  await new Promise((resolve) => setTimeout(resolve));
  expect([handler.mock.calls, complain.mock.calls]).toEqual([[], []]);
});

test.each([
  ['at creation', { inputMode: 'loud' }],
  ['by the field', { transform: /(a+)+$/ }],
])('an option refused %s reaches onError, and mending it mounts', async (_, props) => {
  const onError = vi.fn();
  const { rerender } = await renderWithKit(<TextElement {...props} onError={onError} />);
  expect(codeOf(onError)).toBe('INVALID_CONFIGURATION');
  expect(screen.queryByRole('textbox')).toBeNull();
  await rerender(<TextElement onError={onError} />);
  expect(screen.getAllByRole('textbox')).toHaveLength(1);
});

test('the sound options of a refused update go with the next one', async () => {
  const complain = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const { rerender } = await renderWithKit(<CVVElement />);
  await rerender(<CVVElement placeholder="kept" cardBrand="vista" />);
  expect(complain.mock.lastCall[0].message).toContain('"vista" is not a card brand');
  await rerender(<CVVElement placeholder="kept" cardBrand="visa" />);
  expect(input().placeholder).toBe('kept');
});

test('a failed mount reaches onError', async () => {
  const onError = vi.fn();
  const cloister = createTestCloister();
  const { rerender } = await renderWithKit(null, cloister);
  cloister.failNextMount('IFRAME_LOAD_ERROR');
  await rerender(<CVVElement onError={onError} />);
  expect([onError.mock.calls.length, codeOf(onError)]).toEqual([1, 'IFRAME_LOAD_ERROR']);
});

test('a picked network reaches its handler, and an inline coBadge keeps the field', async () => {
  const onNetworkChanged = vi.fn();
  const ui = (mode) => (
    <Cloister.CardNumberElement
      value="497010"
      binLookup={{ debounceMs: 0 }}
      coBadge={{ mode }}
      onNetworkChanged={onNetworkChanged}
    />
  );
  const { rerender } = await renderWithKit(ui('manual'));
  await userEvent.selectOptions(await screen.findByRole('combobox'), 'Cartes Bancaires');
  expect(onNetworkChanged.mock.lastCall[0].detail).toMatchObject({
    network: 'cartes-bancaires',
    selectionMode: 'user',
  });
  await rerender(ui('manual'));
  expect(screen.getByRole('combobox').value).toBe('cartes-bancaires');

  await rerender(ui('auto'));
  await screen.findByRole('img', { name: 'Visa' });
  expect(screen.queryByRole('combobox')).toBeNull();
});

test('an account number is confirmed by the id of its component', async () => {
  const [account, again] = [createRef(), createRef()];
  const { cloister } = await renderWithKit(
    <>
      <Cloister.AccountNumberElement id="account" ref={account} />
      <Cloister.AccountNumberElement confirms="account" ref={again} />
    </>,
  );
  const save = () => cloister.tokenize(account.current);
  await userEvent.type(screen.getByLabelText('Account number'), '00123');
  await userEvent.type(screen.getByLabelText('Confirm account number'), '0012');
  await expect(save()).rejects.toMatchObject({ code: 'VALIDATION_ERROR' });
  await userEvent.keyboard('3');
  await save();
  expect(cloister.stored).toMatchObject([{ data: '00123' }]);
});

test('a new length makes a new PIN, and an unset ref goes through no proxy', async () => {
  let provided;
  const Reader = () => void (provided = Cloister.useCloister().cloister);
  const ui = (length) => (
    <>
      <Cloister.PinElement length={length} />
      <Reader />
    </>
  );
  const { rerender } = await renderWithKit(ui(4));
  await rerender(ui(6));
  await userEvent.type(screen.getByLabelText('PIN'), '0123456');
  expect(screen.getByLabelText('PIN').value).toBe('012345');
  await expect(provided.proxy.post({ proxyKey: 'k', body: { pin: null } })).rejects.toThrow(
    'body.pin is null',
  );
});
