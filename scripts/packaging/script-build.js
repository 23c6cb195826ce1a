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
      output: { format: 'iife', entryFileNames: `${name}.js` },
    },
  };
}
