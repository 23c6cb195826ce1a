import { frameTag } from '../../support/frame-tag.js';

/**
 * The forms that are compared. Each page has three containers, loads one script from the other
 * site, and sets `ready` to a promise of the time at which all three inputs take keys. It calls
 * `onEdit` when it hears of an edit, and `pay()` sends a card.
 */
const page = (script, start, frame = '') => `<!doctype html><html lang="en"><title>Shop</title>
<link rel="icon" href="data:,">
${['number', 'expiry', 'cvc'].map((id) => `<div id="${id}">${frame}</div>`).join('')}
<script src="${script}"></script>
<script>onEdit = () => {}; ready = Promise.all(${start}).then(() => performance.now())</script>`;

function mountFields(key) {
  const cloister = Cloister(key);
  const fields = ['cardNumber', 'expiry', 'cvv'].map((type) => cloister.createElement(type));
  const [number, expiry, cvc] = fields;
  const data = { number, expiration_month: expiry, expiration_year: expiry, cvc };
  window.pay = () => cloister.tokens.create({ type: 'card', data });
  for (const field of fields) field.on('change', () => window.onEdit());
  return ['#number', '#expiry', '#cvc'].map((id, index) => fields[index].mount(id));
}

export function cloisterPage(url, publicKey, { hasFrames = false } = {}) {
  const frame = hasFrames ? frameTag({ url, publicKey }) : '';
  return page(`${url}/v1/elements.js`, `(${mountFields})('${publicKey}')`, frame);
}

const BARE_FRAME = `<!doctype html><input data-cloister-field oninput="parent.postMessage('edit', '*')">
<script>parent.postMessage('ready', '*')</script>`;

function addBareFrames(src) {
  window.pay = () => fetch('/pay', { method: 'POST', body: '{}' });
  return [...document.querySelectorAll('div')].map((container) => {
    const iframe = container.appendChild(Object.assign(document.createElement('iframe'), { src }));
    return new Promise((resolve) => {
      addEventListener('message', ({ source, data }) => {
        if (source === iframe.contentWindow) (data === 'ready' ? resolve : window.onEdit)();
      });
    });
  });
}

/** Publishes the bare script and frame on `host`, which the browser reaches at `origin`. */
export function barePage(host, origin) {
  const publish = (body, headers) =>
    origin + new URL(host.publish(body, { 'cache-control': 'max-age=300', ...headers })).pathname;
  const script = publish(String(addBareFrames), { 'content-type': 'text/javascript' });
  return page(script, `addBareFrames('${publish(BARE_FRAME)}')`);
}
