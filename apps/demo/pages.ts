import type { Plugin } from 'vite';
import { addressOf } from './manual.js';

/** The demo's pages, in the order of the nav. To add one, write its file in src/site and list it. */
export const PAGES = [
  { file: 'index.html', title: 'Fields', guide: 'docs/guides/plain-pages.md' },
  { file: 'drop-in.html', title: 'Checkout', guide: 'docs/guides/checkout.md' },
  { file: 'form.html', title: 'HTML form', guide: 'docs/guides/html-forms.md' },
  { file: 'react.html', title: 'React', guide: 'docs/guides/react.md' },
  { file: 'bank.html', title: 'Bank', guide: 'docs/guides/bank-and-identity.md' },
  { file: 'reveal.html', title: 'Reveal', guide: 'docs/guides/reveal.md' },
  { file: 'playground.html', title: 'Playground', guide: 'docs/reference/options.md' },
];

function mastheadOf(currentPath: string): string {
  const links = PAGES.map(({ file, title }) => {
    const current = `/${file}` === currentPath ? ' aria-current="page"' : '';
    return `<a href="/${file === 'index.html' ? '' : file}"${current}>${title}</a>`;
  });
  const guide = PAGES.find(({ file }) => `/${file}` === currentPath)?.guide;
  const toGuide = guide ? `<a href="${addressOf(guide)}">Guide to this page</a>` : '';
  return `<header class="masthead">
      <a class="wordmark" href="/"><img src="/icon.svg" alt="" width="28" height="28" />Cloister</a>
      <nav aria-label="Demo pages">${links.join('')}</nav>
      <nav class="reading" aria-label="Documentation">${toGuide}<a href="${addressOf('docs/README.md')}">Manual</a></nav>
    </header>`;
}

/** Fills in each page's `<!-- masthead -->` at build time, so that nothing moves as it loads. */
export const masthead: Plugin = {
  name: 'masthead',
  transformIndexHtml: (html, { path }) => html.replace('<!-- masthead -->', mastheadOf(path)),
};
