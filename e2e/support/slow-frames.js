/** Mounts elements whose frames get no response until the test lets them. */
export async function holdFrames({ page, vault }) {
  let onHeld;
  await page.route(`${vault.url}/v1/frames/**`, (route) => {
    const request = route.request();
    const isField = request.isNavigationRequest() && !request.url().includes('coordinator');
    if (!isField || !onHeld) return route.continue();
    onHeld(route);
    onHeld = undefined;
  });

  /** Returns a function that lets the frame load, and waits until the element is ready. */
  return async function mountSlowly(id, type) {
    const held = new Promise((resolve) => (onHeld = resolve));
    await page.evaluate(
      ([id, type]) => {
        const mounting = create(id, type).mount(container(id));
        window.mounts = { ...window.mounts, [id]: mounting };
      },
      [id, type],
    );
    const route = await held;
    return async () => {
      await route.continue();
      await page.evaluate((id) => window.mounts[id], id);
    };
  };
}
