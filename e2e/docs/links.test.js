import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { FILES, find, PAGES, read, sectionsOf } from './markdown.js';

const anchors = new Map(PAGES.map((page) => [page, sectionsOf(read(page))]));

/** The links that stay in the repository. Other sites are not asked, so the test needs no network. */
function linksOf(page, markdown = read(page)) {
  return [...find(markdown, 'link'), ...find(markdown, 'image')]
    .filter(({ href }) => !/^[a-z]+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = decodeURI(href).split('#');
      return { href, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
    });
}

function resolves({ file, anchor }) {
  if (anchor !== undefined) return anchors.get(file)?.has(anchor) ?? false;
  return FILES.some((it) => it === file || it.startsWith(posix.join(file, '/')));
}

const broken = (links) => links.filter((link) => !resolves(link)).map(({ href }) => href);

test.each(PAGES)('every link in %s resolves', (page) => {
  expect(broken(linksOf(page))).toEqual([]);
});

test('a missing page, anchor or picture is found, and code is not read as a link', () => {
  const markdown = '[a](gone.md) [b](README.md#gone) [c](../LICENSE) `[d](e)` ![f](gone.png)';
  expect(broken(linksOf('docs/new.md', markdown))).toEqual([
    'gone.md',
    'README.md#gone',
    'gone.png',
  ]);
});

test('the index lists every page of the manual', () => {
  const listed = ['docs/README.md', ...linksOf('docs/README.md').map(({ file }) => file)];
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});

test('every page that the code names exists', () => {
  const sources = FILES.filter(
    (file) => /\.([jt]sx?|html)$/.test(file) && !/^e2e\/docs/.test(file),
  );
  const named = sources.flatMap((source) =>
    [...read(source).matchAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map(
      ([text, file, anchor]) => ({ href: `${source}: ${text}`, file, anchor }),
    ),
  );
  expect(broken(named)).toEqual([]);
});

// A cell too many is dropped from the page, and one too few is a fact left out.
test.each(PAGES)('the rows of each table in %s have its columns', (page) => {
  const widthOf = (line) => line.split(/(?<!\\)\|/).length;
  const uneven = find(read(page), 'table').flatMap(({ raw }) => {
    const [header, ...lines] = raw.trim().split('\n');
    return lines.filter((line) => widthOf(line) !== widthOf(header));
  });
  expect(uneven).toEqual([]);
});
