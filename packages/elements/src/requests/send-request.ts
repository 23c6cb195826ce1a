import { isString, randomId, type CoordinatorOperation } from '@cloister/protocol';
import type { ElementCore } from '../element/element-core.js';
import { misconfigured, toCloisterError } from '../error.js';
import { checkAlive, type InstanceContext } from '../instance-context.js';
import { serialize } from './serialize.js';

/** Numbers go first: one that was filled in unnoticed changes what its security code must be. */
async function gather(elements: ElementCore[], ticket: string): Promise<void> {
  for (const isNumberTurn of [true, false]) {
    const turn = elements.filter(({ type }) => (type === 'cardNumber') === isNumberTurn);
    await Promise.all(
      turn.map((element) =>
        element.mountedField().link.call('share', ticket, elements.indexOf(element)),
      ),
    );
  }
}

/** Sends a request in which elements stand for their values. A failure reaches each of them too. */
export async function sendRequest(
  instance: InstanceContext,
  operation: CoordinatorOperation,
  body: unknown,
  tokenId?: string,
): Promise<unknown> {
  const elements: ElementCore[] = [];
  try {
    checkAlive(instance);
    const ticket = randomId();
    const json = serialize(body, ticket, elements);
    if (
      (operation === 'updateToken' || operation === 'retrieveToken') &&
      !(tokenId && isString(tokenId))
    )
      throw misconfigured('The first argument must be the id of a token.');
    for (const element of elements) {
      if (element.instance !== instance) {
        throw misconfigured(
          `Element "${element.id}" belongs to another instance. Tokenize with the one that created it.`,
        );
      }
      element.mountedField();
    }
    return await instance.backend.send({ operation, tokenId, ticket, json }, () =>
      gather(elements, ticket),
    );
  } catch (cause) {
    const error = toCloisterError(cause);
    for (const { events } of elements) events.report(error);
    throw error;
  }
}
