import { isRecord, numberAsText, type OutboundReply } from '../../../platform/index.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { editBody } from '../bodies/body.js';
import type { Edit } from './edits.js';

const PATH = 'mask_filled_values';

export function textsIn(node: unknown): string[] {
  if (Array.isArray(node) || isRecord(node)) return Object.values(node).flatMap(textsIn);
  const text = numberAsText(node);
  return typeof text === 'string' ? [text] : [];
}

/** The edit that hides, in a reply's body and headers, the `secrets` that its request was given. */
export function maskFilled(
  evaluator: Evaluator,
  secrets: unknown[],
  { status }: Pick<OutboundReply, 'status'>,
): Edit {
  const values = textsIn(secrets);
  const mask = (text: string, place: string, isJson = false) => {
    const quoting = { isJson, sparesNumbers: isJson && status < 300 };
    return evaluator.edit({ kind: 'values', text, values, quoting }, [PATH, place]);
  };
  return (message) => {
    if (values.length === 0) return message;
    const { body } = editBody(message, (text, isJson) => mask(text, 'body', isJson));
    const headers = Object.entries(message.headers).map(
      ([name, value]) => [name, name === 'content-type' ? value : mask(value, name)] as const,
    );
    return { body, headers: Object.fromEntries(headers) };
  };
}
