/** A field's frame as a page writes it in its HTML. An attribute set to null is left out. */
export function frameTag({ url, publicKey }, name = 'field', changes = {}) {
  const attributes = Object.entries({
    src: `${url}/v1/frames/${name}?key=${publicKey}`,
    sandbox: 'allow-scripts allow-same-origin',
    allow: 'autofill',
    ...changes,
  }).filter(([, value]) => value !== null);
  return `<iframe ${attributes.map(([key, value]) => `${key}="${value}"`).join(' ')}></iframe>`;
}
