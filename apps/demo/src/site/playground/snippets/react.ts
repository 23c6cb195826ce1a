import type { ShopConfig } from '../../shared/backend.js';
import { indent, printLiteral } from '../literal/print-literal.js';
import { TYPES, type Options, type Setup } from '../setup.js';
import { importingBrands, printRequest } from './parts.js';

const LONGEST_LINE = 60;

/** What follows the name in a JSX tag. A quoted prop has no escapes, and reads `&amp;` as `&`. */
function printProps(
  props: Options,
  print: (value: unknown) => string,
  first: string[] = [],
): string {
  const items = Object.entries(props).map(([name, value]) => {
    if (value === true) return name;
    const isPlain = typeof value === 'string' && !/["&\p{C}]/u.test(value);
    return isPlain ? `${name}="${value}"` : `${name}={${print(value)}}`;
  });
  const line = [...first, ...items].join(' ');
  const fits = line.length <= LONGEST_LINE && !line.includes('\n');
  return fits ? ` ${line} ` : `\n${indent([...first, ...items].join('\n'))}\n`;
}

export function asReact({ publicKey, vaultUrl }: ShopConfig, setup: Setup): string {
  const { component } = TYPES[setup.type];
  const brands = new Set<string>();
  const print = (value: unknown): string => printLiteral(value, importingBrands(brands));
  const field = `<${component}${printProps(setup.element, print, ['ref={element}'])}/>`;
  const options = { url: vaultUrl, ...setup.instance };
  const provider = `<CloisterProvider${printProps({ apiKey: publicKey, options }, print)}>`;
  const imports = [
    ...(brands.size > 0 ? [`import { ${[...brands].join(', ')} } from '@cloister/elements';`] : []),
    `import { CloisterProvider, ${component}, useCloister } from '@cloister/react';`,
    "import { useRef } from 'react';",
  ];

  return `${imports.join('\n')}

function Form() {
  const { cloister } = useCloister();
  const element = useRef(null);

  async function tokenize() {
${indent(indent(`const request = ${printRequest(setup.type, 'element.current')};`))}
    const token = await cloister.tokens.create(request);
    console.log(token.id);
  }

  return (
    <>
${indent(indent(indent(field)))}
      <button onClick={tokenize}>Tokenize</button>
    </>
  );
}

export default function App() {
  return (
${indent(indent(provider))}
      <Form />
    </CloisterProvider>
  );
}`;
}
