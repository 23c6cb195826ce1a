import { failure, misconfigured } from '../error.js';
import { sendRequest } from '../requests/send-request.js';
import type { CopyButtonElement } from '../types/elements.js';
import type { RetrievedToken, Session } from '../types/reveal.js';
import type { ElementCore } from './element-core.js';

async function retrieve({ instance, options }: ElementCore, tokenId: string): Promise<unknown> {
  const url = options.sessionAuthorizationUrl ?? instance.options.sessionAuthorizationUrl;
  if (!url) throw misconfigured('Option "tokenId" needs "sessionAuthorizationUrl".');
  const { nonce } = (await sendRequest(instance, 'createSession', tokenId)) as Session;
  if (!(await instance.backend.authorize(url, { nonce, tokenId })))
    throw failure('SESSION_AUTHORIZATION_FAILED', `${url} did not authorize the session.`);
  return ((await sendRequest(instance, 'retrieveToken', { nonce }, tokenId)) as RetrievedToken)
    .data;
}

/** Keeps a card display showing the card of its `tokenId`. */
export function showStoredCard(element: ElementCore): (isFresh: boolean) => void {
  let latest: { tokenId?: string } = {};
  return (isFresh) => {
    const { field } = element;
    const { tokenId } = element.options;
    if (!field || (!isFresh && tokenId === latest.tokenId)) return;
    const load = (latest = { tokenId });
    // A slow load must not show its card, or its failure, in place of a later one's.
    const isWanted = (): boolean => load === latest && field === element.field;
    if (!isFresh) element.clear();
    if (!tokenId) return;
    retrieve(element, tokenId)
      .then((data) => (isWanted() ? field.link.call('setValue', data) : undefined))
      .catch((error: unknown) => isWanted() && element.events.report(error));
  };
}

/** Lets a copy button take its value from another element at each press. */
export function linkable(button: ElementCore): Pick<CopyButtonElement, 'setValueRef'> {
  let source: unknown;
  button.events.on('click', () => {
    if (!source) return;
    sendRequest(button.instance, 'offerCopy', source)
      .then((reference) => button.mountedField().link.call('setValue', reference))
      .catch((error: unknown) => button.events.report(error));
  });
  return { setValueRef: (given) => button.update({ isLinked: Boolean((source = given)) }) };
}
