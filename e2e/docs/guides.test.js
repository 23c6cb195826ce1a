import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const REACT_MODULES = join(ROOT, 'packages/react/node_modules');

const GUIDES = readdirSync(join(ROOT, 'docs/guides'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/guides/${name}`);
const PAGES = ['README.md', 'docs/reference/node.md', ...GUIDES];

const fenced = (language, code) => ['```' + language, code.trim(), '```'].join('\n');

const WRONG = `# A guide with mistakes

${fenced(
  'ts',
  `
import { Cloister } from '@cloister/elements';
Cloister('key').createElement('cardNumbr');`,
)}

${fenced(
  'tsx',
  `
import { ExpiryElement } from '@cloister/react';
export const field = <ExpiryElement mask={[/a/]} />;
Cloister('key');`,
)}
`;

const API_TYPES = fenced(
  'tsx',
  `
import { Cloister, UNION_PAY } from '@cloister/elements';
import { CardElement, CardNumberElement, CVVElement, TextElement } from '@cloister/react';
import type { CardElementChangeEventDetail, CardElementRef } from '@cloister/react';
import { createRef } from 'react';

const cloister = Cloister('key');

cloister.createElement('cardNumber', { iconPosition: 'left' });
// @ts-expect-error Text has no icon.
cloister.createElement('text', { iconPosition: 'left' });

cloister.createElement('cardNumber').on('change', ({ detail }) => detail.last4?.length);
// @ts-expect-error Only a number has last4.
cloister.createElement('expiry').on('change', ({ detail }) => detail.last4);

<CardNumberElement onChange={({ detail }) => detail.cardBrand?.length} />;
// @ts-expect-error Only a number has a brand.
<TextElement onChange={({ detail }) => detail.cardBrand} />;

const text = cloister.createElement('text', { mask: [/a/] });
await text.update({ placeholder: 'a' });
// @ts-expect-error A mask is fixed at creation.
await text.update({ mask: [/a/] });

cloister.createElement('iban').on('change', ({ detail }) => detail.country?.length);
// @ts-expect-error An SSN adds nothing to its state.
cloister.createElement('ssn').on('change', ({ detail }) => detail.last4);
// @ts-expect-error A date's limits are fixed at creation.
await cloister.createElement('date').update({ min: '2000-01-01' });

const card = createRef<CardElementRef>();
const onCard = (event: CustomEvent<CardElementChangeEventDetail>) => event.detail.errors;
<CardElement ref={card} onChange={onCard} value={{ number: 42, expiration_month: 1 }} cardTypes={[UNION_PAY]} />;
card.current?.cvc.focus();
cloister.createElement('expiry', { value: { month: 1, year: 2030 } });
cloister.createElement('copyButton', { allowClipboard: true, style: { base: { borderRadius: 4 } } });
// @ts-expect-error Only a button has a border.
cloister.createElement('text', { style: { base: { borderRadius: 4 } } });

<CVVElement ref={createRef<CVVElement>()} />;
// @ts-expect-error A ref has its component's type.
<CVVElement ref={createRef<TextElement>()} />;
`,
);

/**
 * Each ts or tsx block is a module, in a folder for its page that exists in memory only. A first
 * line such as `// form.tsx` names the module, so that the page's other blocks can import it.
 */
function blocksOf(page, markdown) {
  const fences = markdown.matchAll(/^( *)```(tsx?|typescript)\b.*\n([^]*?)^\1```/gm);
  return [...fences].map(({ 2: language, 3: code, index }) => {
    const firstLine = markdown.slice(0, index).split('\n').length + 1;
    const named = /^\s*\/\/ (\S+\.tsx?)\n/.exec(code)?.[1];
    const name = named ?? `line-${firstLine}.${language === 'tsx' ? 'tsx' : 'ts'}`;
    return { page, firstLine, code, path: join(import.meta.dirname, basename(page, '.md'), name) };
  });
}

function compilerOptions() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    pathsBasePath: ROOT,
    paths: {
      ...config.compilerOptions.paths,
      react: [join(REACT_MODULES, '@types/react/index.d.ts')],
      'react/*': [join(REACT_MODULES, '@types/react/*.d.ts')],
      '@testing-library/react': [join(REACT_MODULES, '@testing-library/react')],
    },
  };
}

/** Checks all blocks in one program, and gives each error as `page:line: message`. */
function findErrors(blocks) {
  const codeAt = new Map(blocks.map(({ path, code }) => [path, code]));
  expect(codeAt.size, 'Two blocks of a page have the same file name').toBe(blocks.length);

  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => codeAt.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => codeAt.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (folder) =>
    blocks.some(({ path }) => path.startsWith(`${folder}/`)) || ts.sys.directoryExists(folder);
  const program = ts.createProgram([...codeAt.keys()], options, host);

  const textOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n');
  const setupErrors = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  expect(setupErrors.map(textOf)).toEqual([]);

  return blocks.flatMap(({ page, firstLine, path }) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (error) => {
        const { line } = file.getLineAndCharacterOfPosition(error.start);
        return `${page}:${firstLine + line}: ${textOf(error)}`;
      },
    );
  });
}

const guideBlocks = PAGES.flatMap((page) => blocksOf(page, readFileSync(join(ROOT, page), 'utf8')));

let errors;
const errorsIn = (page) => errors.filter((error) => error.startsWith(`${page}:`));

beforeAll(() => {
  errors = findErrors([
    ...guideBlocks,
    ...blocksOf('wrong.md', WRONG),
    ...blocksOf('api-types.md', API_TYPES),
  ]);
});

test.each(PAGES)('the code in %s compiles', (page) => {
  expect(guideBlocks.map((block) => block.page)).toContain(page);
  expect(errorsIn(page)).toEqual([]);
});

test('a wrong block fails, with its page and line', () => {
  expect(errorsIn('wrong.md')).toEqual([
    expect.stringMatching(/^wrong\.md:5: .*cardNumbr/),
    expect.stringMatching(/^wrong\.md:10: .*mask/),
    expect.stringMatching(/^wrong\.md:11: Cannot find name 'Cloister'/),
  ]);
});

test('the types carry the API', () => {
  expect(errorsIn('api-types.md')).toEqual([]);
});
