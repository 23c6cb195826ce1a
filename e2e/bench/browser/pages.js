/**
 * The two forms that are compared. Each page has three containers, loads one script from the other
 * site, sets `ready` to a promise of the time at which all three inputs take keys, and calls
 * `onEdit` when it hears of an edit in the first.
 */
const page = (script, start) => `<!doctype html><html lang="en"><title>Shop</title>
<link rel="icon" href="data:,"><div id="number"></div><div id="expiry"></div><div id="cvc"></div>
<script src="${script}"></script>
<script>onEdit = () => {}; ready = Promise.all(${start}).then(() => performance.now())</script>`;

export function cloisterPage(vaultOrigin, publicKey) {
  const start = (key) => {
    const cloister = Cloister(key);
    const fields = ['cardNumber', 'expiry', 'cvv'].map((type) => cloister.createElement(type));
    fields[0].on('change', () => window.onEdit());
    return ['#number', '#expiry', '#cvc'].map((id, index) => fields[index].mount(id));
  };
  return page(`${vaultOrigin}/v1/elements.js`, `(${start})('${publicKey}')`);
}

const BARE_FRAME = `<!doctype html><input oninput="parent.postMessage('edit', '*')">
<script>parent.postMessage('ready', '*')</script>`;

function addBareFrames(src) {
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
