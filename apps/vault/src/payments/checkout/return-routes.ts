import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { limitRate } from '../../access/index.js';
import type { RateLimiter, Server } from '../../platform/index.js';
import { RETURN_PATH } from '../charges/begin.js';
import type { PaymentContext } from '../charges/context.js';
import { reconcile } from '../charges/reconcile.js';
import { refreshOnReturn } from '../charges/resolve.js';
import { RETURN_HEADERS, returnPage } from './return-page.js';
import type { SessionStore } from './store.js';

const ID = /^[\da-f-]{36}$/;

/** Where processors send a shopper after a challenge. It needs a `scope` of its own: some post a form. */
export function returnRoutes(
  scope: Server,
  context: PaymentContext,
  store: SessionStore,
  limiter: RateLimiter | undefined,
): void {
  const { database, ledger } = context;

  /** A return proves nothing, so nothing of it is read. It is a signal to ask the processor. */
  async function onwardUrlAfter(id: string): Promise<string | undefined> {
    const found = ID.test(id) ? await ledger.find(database.reader, 'id', id) : undefined;
    if (!found?.return_to) return undefined;
    await reconcile(context, await refreshOnReturn(context, found));
    const session = await store.find(database.reader, 'id', found.session_id ?? '');
    if (!session?.return_url) return undefined;
    const url = new URL(session.return_url);
    url.search += `${url.search ? '&' : ''}cloister_payment=${id}`;
    return url.href;
  }

  const send = (reply: FastifyReply, onwardUrl?: string) =>
    reply.headers(RETURN_HEADERS).send(returnPage(onwardUrl));

  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, _body, done) => done(null));
  const method = ['GET', 'POST'];
  scope.route({ method, url: RETURN_PATH, handler: (_request, reply) => send(reply) });
  scope.route({
    method,
    url: `${RETURN_PATH}/:id`,
    schema: { params: z.object({ id: z.string() }) },
    async handler({ params }, reply) {
      limitRate(limiter, RETURN_PATH, reply);
      return send(reply, await onwardUrlAfter(params.id));
    },
  });
}
