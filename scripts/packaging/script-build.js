import { minify } from 'terser';

/** The scripts that most forms wait for. Only they are worth the seconds that a second pass takes. */
const BEFORE_READY = ['elements', 'field'];

/**
 * Terser finds another 1% in what Vite's minifier leaves.
 * @type {import('vite').Plugin}
 */
const minifyAgain = {
  name: 'minify-again',
  async generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      // Left in the order of the source, comparisons repeat more, and so compress better.
      const compress = { passes: 3, lhs_constants: false };
      const { code } = await minify(chunk.code, { ecma: 2020, compress });
      chunk.code = code ?? chunk.code;
    }
  },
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
      plugins: BEFORE_READY.includes(name) ? [minifyAgain] : [],
      checks: { bundlerTimings: false },
      output: { format: 'iife', entryFileNames: `${name}.js` },
    },
  };
}
