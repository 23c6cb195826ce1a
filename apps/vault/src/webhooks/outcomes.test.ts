import { expect, it } from 'vitest';
import { answer, emit, startWebhooks, until } from './test-support/setup.js';

it('counts a 2xx as delivered, whatever its body is', async () => {
  const vault = await startWebhooks();
  const receivers = [
    await vault.subscribe(answer(200, { 'content-encoding': 'zstd' })),
    await vault.subscribe(answer(200, { 'content-encoding': 'br' })),
    await vault.subscribe((response) => response.end('x'.repeat(5_000_000))),
    await vault.subscribe((response) => response.write('never ends')),
  ];
  await emit(vault);
  for (const { reaches } of receivers) await reaches({ status: 'delivered', attempts: 1 });
});

it('sends once for a resend that comes during an attempt', async () => {
  const vault = await startWebhooks();
  const waiting = [];
  const { path, received, reaches } = await vault.subscribe((response) => waiting.push(response));
  await emit(vault);
  await until(() => expect(received).toHaveLength(1));
  const { id } = await reaches({ attempts: 1 });
  expect((await vault.manager.post(`${path}/${id}/resend`, {})).statusCode).toBe(200);
  waiting[0].end();
  await reaches({ status: 'delivered', attempts: 1 });
  expect(received).toHaveLength(1);
});

it.each(['enable', 'resend'])(
  'disables an endpoint that answers 410, and keeps its events until %s',
  async (action) => {
    const vault = await startWebhooks();
    let status = 410;
    const gone = await vault.subscribe((response) => response.writeHead(status).end());
    const other = await vault.subscribe();
    const read = async () => (await vault.manager.get(`/webhooks/${gone.id}`)).json();
    await emit(vault);
    const first = await gone.reaches({ status: 'failed' });
    expect(await read()).toMatchObject({ status: 'disabled' });

    await emit(vault);
    await until(() => expect(other.received).toHaveLength(2));
    await gone.reaches({ status: 'pending', attempts: 0 });

    status = 204;
    const path = action === 'enable' ? `/webhooks/${gone.id}` : `${gone.path}/${first.id}`;
    expect((await vault.manager.post(`${path}/${action}`, {})).statusCode).toBe(200);
    await gone.reaches({ status: 'delivered' });
    expect(await read()).toMatchObject({ status: 'enabled', disabled_at: null });
  },
);
