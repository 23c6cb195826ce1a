/**
 * Leaves out penpal's debugging, which is never turned on.
 * @type {import('vite').Plugin}
 */
const dropPenpalLogs = {
  name: 'drop-penpal-logs',
  transform: (code, id) =>
    id.endsWith('/penpal.mjs') ? code.replaceAll(' log?.(', ' undefined?.(') : null,
};

/**
 * The build of one script that a browser loads as it is.
 * @param {string} input
 * @param {string} name The script's file name, less `.js`.
 * @returns {import('vite').BuildEnvironmentOptions}
 */
export function scriptBuild(input, name) {
  return {
    target: 'es2022',
    modulePreload: false,
    rolldownOptions: {
      input,
      plugins: [dropPenpalLogs],
      output: { format: 'iife', entryFileNames: `${name}.js` },
    },
  };
}
