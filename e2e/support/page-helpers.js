/** Runs in the merchant's page. Gives tests `cloister`, `elements`, `events` and a few shorthands. */
export function installHelpers({ publicKey, options }) {
  window.cloister = Cloister(publicKey, options);
  window.elements = {};
  window.events = [];

  /** Creates an element, and records its events. */
  window.create = (id, type, elementOptions, instance = window.cloister) => {
    const element = instance.createElement(type, { targetId: id, ...elementOptions });
    for (const name of [
      'ready',
      'change',
      'focus',
      'blur',
      'keydown',
      'copy',
      'networkChanged',
      'error',
    ]) {
      element.on(name, ({ detail }) => window.events.push({ name, ...detail }));
    }
    return (window.elements[id] = element);
  };

  /** The container with this id, added to the page if it is not there. */
  window.container = (id) =>
    document.getElementById(id) ??
    (document.querySelector('main') ?? document.body).appendChild(
      Object.assign(document.createElement('div'), { id }),
    );

  window.cardRequest = (suffix = '') => {
    const [number, expiry, cvc] = ['number', 'expiry', 'cvc'].map(
      (id) => window.elements[id + suffix],
    );
    return {
      type: 'card',
      data: { number, expiration_month: expiry, expiration_year: expiry, cvc },
    };
  };

  /** The failure of a call, as data that can leave the page. */
  window.failureOf = async (call) => {
    try {
      return { unexpectedSuccess: await call() };
    } catch (error) {
      return {
        ...error,
        message: error.message,
        isCloisterError: error instanceof Cloister.CloisterError,
      };
    }
  };
}
