import type { ShopConfig } from '../../shared/backend.js';
import { indent, printLiteral, type NameOf } from '../literal/print-literal.js';
import type { Options, Setup } from '../setup.js';
import { importingBrands, printRequest } from './parts.js';

const MARKUP = ['<div id="field"></div>', '<button id="tokenize">Tokenize</button>'];

function statements(
  publicKey: string,
  { type, element, instance }: Setup,
  nameOf?: NameOf,
): string {
  const argumentsOf = (first: string, options: Options): string =>
    (Object.keys(options).length > 0 ? [first, options] : [first])
      .map((argument) => printLiteral(argument, nameOf))
      .join(', ');
  return `const cloister = Cloister(${argumentsOf(publicKey, instance)});
const element = cloister.createElement(${argumentsOf(type, element)});
await element.mount('#field');

document.querySelector('#tokenize').onclick = async () => {
${indent(`const request = ${printRequest(type, 'element')};`)}
  const token = await cloister.tokens.create(request);
  console.log(token.id);
};`;
}

/** HTML finds the end of a script before JavaScript sees any string or regex in it. */
const escapeForHtml = (code: string): string =>
  code.replaceAll('</', '<\\/').replaceAll('<!--', '<!-\\x2d');

/** The script tag exports no brands, so they are written out. */
export function asScriptTag({ publicKey, vaultUrl }: ShopConfig, setup: Setup): string {
  return `${MARKUP.join('\n')}

<script src="${vaultUrl}/v1/elements.js"></script>
<script type="module">
${indent(escapeForHtml(statements(publicKey, setup)))}
</script>`;
}

export function asModule({ publicKey, vaultUrl }: ShopConfig, setup: Setup): string {
  const imports = new Set(['Cloister']);
  const instance = { url: vaultUrl, ...setup.instance };
  const body = statements(publicKey, { ...setup, instance }, importingBrands(imports));
  return `import { ${[...imports].join(', ')} } from '@cloister/elements';

// In the page: ${MARKUP.join(' ')}
${body}`;
}
