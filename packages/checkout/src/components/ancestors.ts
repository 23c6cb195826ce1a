/** The nearest element at or above `node` that passes `test`, through shadow roots. */
export function closest<Found extends Node>(
  node: Node | null,
  test: (node: Node) => node is Found,
): Found | undefined {
  if (!node || test(node)) return node ?? undefined;
  return closest(node instanceof ShadowRoot ? node.host : node.parentNode, test);
}
