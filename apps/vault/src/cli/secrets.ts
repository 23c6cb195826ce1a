import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { SetupError } from '../platform/index.js';

/** Asks at a terminal without echo, or else takes the next line of standard input. */
export type Ask = (name: string) => Promise<string>;

/** Lends `use` a way to get secrets, which arguments would show to every process and the history. */
export async function withSecrets<Result>(use: (ask: Ask) => Promise<Result>): Promise<Result> {
  const terminal = process.stdin.isTTY;
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  try {
    return await use(async (name) => {
      if (terminal) process.stderr.write(`Type ${name}: `);
      const line = await lines.next();
      if (terminal) process.stderr.write('\n');
      if (line.done) throw new SetupError(`Give ${name}, as a line of standard input.`);
      return line.value.replace(/^\uFEFF/, '');
    });
  } finally {
    reader.close();
  }
}
