import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import GithubSlugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import type { Plugin } from 'vite';

const ROOT = join(import.meta.dirname, '../..');

/** The page in src/site that every page of the manual is a copy of. */
export const MANUAL_SHELL = 'manual.html';

/** Where the demo serves a file of the repository. */
export const addressOf = (file: string): string => `/manual/${file.replace(/\.md$/, '.html')}`;

function filesOfManual(): string[] {
  const docs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(md|png)$/.test(name))
    .map((name) => posix.join('docs', ...name.split(sep)));
  return ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', 'LICENSE', ...docs];
}

/** Headings get the anchors that GitHub gives them, so the same links work in both places. */
function toHtml(markdown: string): string {
  const slugger = new GithubSlugger();
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link' && !/^[a-z]+:/.test(token.href as string))
        token.href = (token.href as string).replace(/\.md(?=#|$)/, '.html');
    },
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${slugger.slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // What scrolls sideways must be within reach of the keyboard.
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      code(token) {
        const html = Renderer.prototype.code.call(this, token) as string;
        return html.replace('<pre>', '<pre class="code" tabindex="0">');
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

function fill(shell: string, markdown: string): string {
  const html = toHtml(markdown);
  const title = /<h1[^>]*>(.*?)<\/h1>/.exec(html)?.[1]?.replace(/<[^>]+>/g, '') ?? '';
  return shell.replace('{{title}}', () => title).replace('<!-- page -->', () => html);
}

/** Builds the manual into the demo, so that an installed vault has the manual of its own version. */
export const manual: Plugin = {
  name: 'manual',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const shell = bundle[MANUAL_SHELL];
    if (shell?.type !== 'asset') return this.error(`${MANUAL_SHELL} was not built.`);
    Reflect.deleteProperty(bundle, MANUAL_SHELL);

    for (const file of filesOfManual()) {
      const bytes = readFileSync(join(ROOT, file));
      const source = file.endsWith('.md') ? fill(String(shell.source), String(bytes)) : bytes;
      this.emitFile({ type: 'asset', fileName: addressOf(file).slice(1), source });
    }
  },
};
