import { readFile } from 'node:fs/promises';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Fills in each `{{name}}` of a built page. Every value stays text, whoever wrote it. */
export async function render(file: string, values: Record<string, string>): Promise<string> {
  const template = await readFile(file, 'utf8');
  return template.replace(/\{\{(\w+)\}\}/g, (_whole, name: string) =>
    escapeHtml(values[name] ?? ''),
  );
}
