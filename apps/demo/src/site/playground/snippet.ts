import type { ValueReference } from '@cloister/elements';
import type { ShopConfig } from '../shared/backend.js';
import { BRAND_CONSTANTS } from './brand-constants.js';
import { indent, printLiteral, type NameOf } from './literal/print-literal.js';
import { TYPES, type Options, type Setup } from './setup.js';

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
  const standIn = {} as ValueReference;
  const request = printLiteral(TYPES[type].request(standIn), (value) =>
    value === standIn ? 'element' : undefined,
  );
  return `const cloister = Cloister(${argumentsOf(publicKey, instance)});
const element = cloister.createElement(${argumentsOf(type, element)});
await element.mount('#field');

document.querySelector('#tokenize').onclick = async () => {
${indent(`const request = ${request};`)}
  const token = await cloister.tokens.create(request);
  console.log(token.id);
};`;
}

/** HTML finds the end of a script before JavaScript sees any string or regex in it. */
const escapeForHtml = (code: string): string =>
  code.replaceAll('</', '<\\/').replaceAll('<!--', '<!-\\x2d');

/** The script tag exports no brands, so they are written out. */
function asScriptTag({ publicKey, vaultUrl }: ShopConfig, setup: Setup): string {
  return `${MARKUP.join('\n')}

<script src="${vaultUrl}/v1/elements.js"></script>
<script type="module">
${indent(escapeForHtml(statements(publicKey, setup)))}
</script>`;
}

function asModule({ publicKey, vaultUrl }: ShopConfig, setup: Setup): string {
  const imports = new Set(['Cloister']);
  const instance = { url: vaultUrl, ...setup.instance };
  const body = statements(publicKey, { ...setup, instance }, (value) => {
    const [name] = [...BRAND_CONSTANTS].find(([, constant]) => constant === value) ?? [];
    if (name) imports.add(name);
    return name;
  });
  return `import { ${[...imports].join(', ')} } from '@cloister/elements';

// In the page: ${MARKUP.join(' ')}
${body}`;
}

/** The ways to write the code that gives a setup's field, by the name to show. */
export const SNIPPET_FORMATS = { 'Script tag': asScriptTag, Module: asModule };
