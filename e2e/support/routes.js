// Chromium confirms a first route before the frames that are already loaded have heard of it, so
// on a busy machine a request can slip past. A route that exists from the start misses nothing.

/** Turns interception on, so that a route added later sees every request. */
export const prepareForRoutes = (page) =>
  page.route(
    () => false,
    () => undefined,
  );

/** Makes a test that could miss a request fail every time. */
export function refuseLateRoutes(page) {
  const route = page.route.bind(page);
  page.route = (...args) => {
    if (page.frames().length > 1)
      throw new Error('Add this route before a frame loads, or use `routesOpenPage: true`.');
    page.route = route;
    return route(...args);
  };
}
