import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { CardDisplayElement, CopyButtonElement } from './index.js';
import { renderWithKit } from './test-support/render.js';
import { createTestCloister } from './testing.js';

test('a card display follows its tokenId and its parts', async () => {
  const cloister = createTestCloister({ sessionAuthorizationUrl: '/authorize' });
  const store = (number) => cloister.tokens.create({ type: 'card', data: { number } });
  const [visa, mastercard] = [await store('4242424242424242'), await store('5555555555554444')];
  const expectNumber = (text) =>
    waitFor(() => expect(screen.getByLabelText('Card number').value).toBe(text));

  const { rerender } = await renderWithKit(<CardDisplayElement tokenId={visa.id} />, cloister);
  await expectNumber('•••• •••• •••• 4242');
  await rerender(<CardDisplayElement tokenId={mastercard.id} number={{ display: 'visible' }} />);
  await expectNumber('5555 5555 5555 4444');
});

test('a copy button copies, and says so', async () => {
  const user = userEvent.setup();
  const [onClick, onCopy] = [vi.fn(), vi.fn()];
  await renderWithKit(<CopyButtonElement value="A-17" onClick={onClick} onCopy={onCopy} />);
  await user.click(screen.getByRole('button', { name: 'Copy' }));
  await waitFor(() => expect(onCopy.mock.lastCall[0].detail.success).toBe(true));
  expect(onClick).toHaveBeenCalledOnce();
  expect(await navigator.clipboard.readText()).toBe('A-17');
});
