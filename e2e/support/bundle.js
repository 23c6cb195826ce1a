import { build } from 'vite';

/** The file `entry` and all that it imports, as one script. `source` stands in for the file's text. */
export async function bundle(entry, { mode = 'production', source } = {}) {
  const inMemory = {
    name: 'in-memory',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? source : null),
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [inMemory],
    build: { write: false, minify: false, lib: { entry, name: 'app', formats: ['iife'] } },
  });
  return output[0].code;
}
