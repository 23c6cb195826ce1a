/** `crypto.randomUUID` is missing where the page around the frame is plain HTTP. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
