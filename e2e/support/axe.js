import axe from 'axe-core';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe finds wrong with a page and with each frame in it. */
export async function findViolations(page) {
  const violations = [];
  for (const frame of page.frames()) {
    await frame.evaluate(axe.source);
    const found = await frame.evaluate(
      async (tags) => (await window.axe.run({ iframes: false, runOnly: tags })).violations,
      WCAG_22_AA,
    );
    violations.push(...found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)));
  }
  return violations;
}
