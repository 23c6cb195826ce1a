import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';

export const ROOT = join(import.meta.dirname, '../..');

/** The repository's files, new ones included, as paths from its root. */
export const FILES = execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard'], {
  cwd: ROOT,
  encoding: 'utf8',
})
  .split('\0')
  .filter((file) => file && existsSync(join(ROOT, file)));

export const PAGES = FILES.filter((file) => file.endsWith('.md'));

export const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** Every token of `type` in a text, at any depth. */
export function find(markdown, type) {
  const found = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

const plainText = ({ tokens, text }) => (tokens ? tokens.map(plainText).join('') : text);

/** The text under each heading, up to the next one, by the anchor that GitHub gives it. */
export function sectionsOf(markdown) {
  const slugger = new GithubSlugger();
  const sections = new Map();
  let anchor;
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading') sections.set((anchor = slugger.slug(plainText(token))), '');
    else if (anchor) sections.set(anchor, sections.get(anchor) + token.raw);
  }
  return sections;
}

/** The rows of the tables whose first column has this heading. A row is a list of cells' texts. */
export const rowsOf = (markdown, heading) =>
  find(markdown, 'table')
    .filter(({ header }) => header[0].text === heading)
    .flatMap(({ rows }) => rows.map((cells) => cells.map(({ text }) => text)));

export const codeIn = (markdown) => find(markdown, 'codespan').map(({ text }) => text);
