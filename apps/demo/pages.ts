import type { Plugin } from 'vite';

/** The demo's pages, in the order of the nav. To add one, write its file in src/site and list it. */
export const PAGES = [
  { file: 'index.html', title: 'Checkout' },
  { file: 'drop-in.html', title: 'Drop-in' },
  { file: 'form.html', title: 'Plain form' },
  { file: 'react.html', title: 'React' },
  { file: 'bank.html', title: 'Bank' },
  { file: 'reveal.html', title: 'Reveal' },
  { file: 'playground.html', title: 'Playground' },
];

function mastheadOf(currentPath: string): string {
  const links = PAGES.map(({ file, title }) => {
    const current = `/${file}` === currentPath ? ' aria-current="page"' : '';
    return `<a href="/${file === 'index.html' ? '' : file}"${current}>${title}</a>`;
  });
  return `<header class="masthead">
      <a class="wordmark" href="/"><img src="/icon.svg" alt="" width="28" height="28" />Cloister</a>
      <nav aria-label="Demo pages">${links.join('')}</nav>
    </header>`;
}

/** Fills in each page's `<!-- masthead -->` at build time, so that nothing moves as it loads. */
export const masthead: Plugin = {
  name: 'masthead',
  transformIndexHtml: (html, { path }) => html.replace('<!-- masthead -->', mastheadOf(path)),
};
