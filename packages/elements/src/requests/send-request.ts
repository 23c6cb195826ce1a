import { isString, randomId, type CoordinatorOperation } from '@cloister/protocol';
import type { ElementCore } from '../element/element-core.js';
import type { Instance, MountedField } from '../element/mounted-field.js';
import { misconfigured, toCloisterError } from '../error.js';
import { checkAlive } from '../instance-context.js';
import { serialize } from './serialize.js';

/** Numbers go first: one that was filled in unnoticed changes what its code or its repeat must be. */
async function gather(fields: MountedField[], ticket: string): Promise<void> {
  for (const isFirstTurn of [true, false]) {
    const turn = fields.filter(
      ({ element }) => (element.type !== 'cvv' && !element.options.confirms) === isFirstTurn,
    );
    await Promise.all(turn.map((field) => field.link.call('share', ticket, fields.indexOf(field))));
  }
}

/** Sends a request in which elements stand for their values. A failure reaches each of them too. */
export async function sendRequest(
  instance: Instance,
  operation: CoordinatorOperation,
  body: unknown,
  tokenId?: string,
): Promise<unknown> {
  const elements: ElementCore[] = [];
  try {
    checkAlive(instance);
    const ticket = randomId();
    const json = serialize(body, ticket, elements);
    const fields = elements.map((element) => {
      if (element.instance === instance) return element.mountedField();
      throw misconfigured(
        `Element "${element.id}" belongs to another instance. Tokenize with the one that created it.`,
      );
    });
    // A field that confirms one of them has a say too.
    for (const field of instance.fields)
      if (field.element.options.confirms && fields.some((it) => it === field.number))
        fields.push(field);
    // The coordinator refuses an empty id, whereas an object may not even reach it.
    const request = { operation, tokenId: isString(tokenId) ? tokenId : '', ticket, json };
    return await instance.backend.send(request, () => gather(fields, ticket));
  } catch (cause) {
    const error = toCloisterError(cause);
    for (const { events } of elements) events.report(error);
    throw error;
  }
}
