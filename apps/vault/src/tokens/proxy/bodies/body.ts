import { isUtf8 } from 'node:buffer';
import { VaultError, type Message } from '../../../platform/index.js';
import { hasPlaceholder } from '../../detokenize/placeholders.js';
import type { Pending, Substitution } from '../../detokenize/substitution.js';
import { form } from './form.js';
import { json } from './json.js';
import { xml } from './xml.js';

const FORMATS = [json, form, xml];

const UTF_8 = /^utf-?8$/;
const EXTENDS_ASCII = /^(utf-?8|us-ascii|iso-8859-\d+|latin1|windows-125\d)$/;

const unsupported = (message: string) => new VaultError('unsupported_media_type', message);

function describe({ headers, body }: Message) {
  const type = (headers['content-type'] ?? '').toLowerCase();
  const mediaType = type.split(';')[0]?.trim() ?? '';
  const charset = /;\s*charset="?([^\s";]+)/.exec(type)?.[1] ?? 'utf-8';
  // Latin-1 gives each byte a character, so whatever is not changed is written back as it came.
  const encoding = isUtf8(body) ? 'utf8' : 'latin1';
  const hasWideBom = body.length > 1 && [0xfeff, 0xfffe].includes(body.readUInt16BE());
  const format = FORMATS.find((it) => it.mediaType.test(mediaType));
  const text = body.toString(encoding);
  return {
    format,
    // JSON has no place for a byte order mark, though some servers write one.
    text: format === json ? text.replace(/^\uFEFF/, '') : text,
    encoding,
    isUtf8: encoding === 'utf8' && UTF_8.test(charset),
    extendsAscii: EXTENDS_ASCII.test(charset) && !hasWideBom,
  } as const;
}

/** Notes the expressions in a request's body. One that has none goes on byte for byte. */
export function prepareBody(message: Message, substitution: Substitution): Pending<Buffer> {
  const { format, text, encoding, isUtf8, extendsAscii } = describe(message);
  if (!format) {
    // Binary data may hold braces by chance.
    if (!isUtf8 || !hasPlaceholder(text)) return () => message.body;
    throw unsupported('A body with expressions needs the Content-Type of JSON, a form or XML.');
  }
  if (extendsAscii && !format.hasExpression(text)) return () => message.body;
  if (!isUtf8 && !(extendsAscii && format.writesAscii))
    throw unsupported('Send the body in UTF-8.');
  const result = format.prepare(text, substitution);
  return () => Buffer.from(result(), encoding);
}

/** JSON or a form as an object, and anything else as text. */
export function readBody(message: Message): unknown {
  const { format, text } = describe(message);
  return format ? format.read(text) : text;
}

/** Changes a body as text. It fails on one that it cannot read, which a mask would miss. */
export function editBody(
  message: Message,
  edit: (text: string, isJson: boolean) => string,
): Message {
  const { format, text, encoding, extendsAscii } = describe(message);
  if (!extendsAscii) throw unsupported('A transform needs a body in UTF-8 or a Latin charset.');
  return { ...message, body: Buffer.from(edit(text, format === json), encoding) };
}
