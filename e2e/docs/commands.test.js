import { expect, test } from 'vitest';
import { createProgram } from '../../apps/vault/src/cli/program.ts';
import { codeIn, find, PAGES, read, rowsOf, sectionsOf } from './markdown.js';

const manual = read('docs/reference/commands.md');

const leavesOf = (command) =>
  command.commands.length ? command.commands.flatMap(leavesOf) : [command];
const nameOf = (command) => (command ? `${nameOf(command.parent)} ${command.name()}`.trim() : '');
const flagsOf = (command) => command.options.map(({ long }) => long).sort();
const usageOf = (command) =>
  [nameOf(command), ...command.registeredArguments.map((it) => `<${it.name()}>`)].join(' ');

const COMMANDS = leavesOf(createProgram());

/** A cell names flags, and links to sections whose tables hold those that commands share. */
function flagsIn(cell) {
  const shared = find(cell, 'link')
    .filter(({ href }) => href.startsWith('#'))
    .flatMap(({ href }) => rowsOf(sectionsOf(manual).get(href.slice(1)), 'Flag'))
    .map(([flags]) => flags);
  return [cell, ...shared].flatMap(codeIn).flatMap((code) => /^--[\w-]+/.exec(code) ?? []);
}

test('the manual lists every command, with its arguments and flags', () => {
  const listed = rowsOf(manual, 'Command').map(([usage, , flags = '']) => [
    `cloister ${codeIn(usage)[0]}`,
    flagsIn(flags).sort(),
  ]);
  const real = COMMANDS.map((command) => [usageOf(command), flagsOf(command)]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(real));
});

test.each(PAGES)('the shell examples in %s use real commands and flags', (page) => {
  const calls = find(read(page), 'code')
    .filter(({ lang }) => lang === 'sh')
    .flatMap(
      ({ text }) =>
        text.replace(/\\\n|(^|\s)#.*/gm, ' ').match(/(?<=^|npx |; |\()cloister [a-z].*/gm) ?? [],
    );
  const wrong = calls.filter((call) => {
    const command = COMMANDS.find((it) => `${call} `.startsWith(`${nameOf(it)} `));
    const flags = call.match(/(?<= )--(?!help)[\w-]+/g) ?? [];
    return !command || flags.some((flag) => !flagsOf(command).includes(flag));
  });
  expect(wrong).toEqual([]);
});
