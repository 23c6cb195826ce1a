import type { ShopConfig } from '../../shared/backend.js';
import { indent } from '../literal/print-literal.js';
import { TYPES, type Options, type Setup } from '../setup.js';
import { tokenTypeOf } from './parts.js';

const LONGEST_LINE = 70;

/** The vault takes a security code only as part of a card. */
const TEST_NUMBER = { type: 'cardNumber', value: '4242424242424242' };

const patternAsText = (_key: string, value: unknown): unknown =>
  value instanceof RegExp ? String(value) : value;

function printAttribute([option, value]: [string, unknown]): string {
  // A tag's own `style` is the page's CSS.
  const name = (option === 'style' ? 'fieldStyle' : option).replace(/[A-Z]/g, '-$&').toLowerCase();
  if (value === true) return name;
  const isText = typeof value === 'string' || value instanceof RegExp;
  const text = (isText ? String(value) : JSON.stringify(value, patternAsText)).replaceAll(
    '&',
    '&amp;',
  );
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

function startTag(tag: string, options: Options): string {
  const attributes = Object.entries(options).map(printAttribute);
  const line = `<${tag} ${attributes.join(' ')}>`;
  return line.length <= LONGEST_LINE ? line : `<${tag}\n${indent(attributes.join('\n'))}\n>`;
}

const labelled = (label: string, options: Options): string =>
  `<label>\n${indent(`${label}\n${startTag('cloister-field', options)}</cloister-field>`)}\n</label>`;

export function asHtml({ publicKey, vaultUrl }: ShopConfig, setup: Setup): string {
  const { type, element, instance } = setup;
  const token = { name: 'token', type: tokenTypeOf(type), publicKey, ...instance };
  const fields = [
    ...(type === 'cvv' ? [labelled(TYPES.cardNumber.label, TEST_NUMBER)] : []),
    labelled(TYPES[type].label, { type, ...element }),
  ];
  return `<script src="${vaultUrl}/v1/form.js"></script>

<form method="post" action="/save">
${indent(`${startTag('cloister-token', token)}\n${indent(fields.join('\n'))}\n</cloister-token>`)}
  <button>Tokenize</button>
</form>`;
}
