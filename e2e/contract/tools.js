/** The keys that a case writes as control characters. */
export const KEY_NAMES = { '\n': 'Enter', '\t': 'Tab', '\x1b': 'Escape' };

/** Builds the argument of a case. It runs beside the SDK, so it can import nothing. */
export function createTools({ cloister, press, reveal, authorize }) {
  document.body.innerHTML = '<form><button>Pay</button></form>';
  return {
    cloister,
    press,
    reveal,
    /** Stores `request`, and reads it back through a session. */
    async retrieve(request) {
      const { id } = await cloister.tokens.create(request);
      await authorize((await cloister.sessions.create()).nonce, id);
      return cloister.tokens.retrieve(id);
    },
    async mount(type, options) {
      const element = Object.assign(cloister.createElement(type, options), { events: [] });
      for (const name of ['ready', 'change', 'focus', 'blur', 'networkChanged', 'error']) {
        element.on(name, ({ detail: { elementType, elementId, timestamp, ...rest } }) => {
          const isOwn = elementType === type && elementId === element.id && timestamp > 0;
          element.events.push(isOwn ? { name, ...rest } : 'a mislabelled event');
        });
      }
      await element.mount(document.forms[0].appendChild(document.createElement('div')));
      return element;
    },
    async type(element, keys) {
      await new Promise((resolve) => {
        element.on('focus', resolve);
        element.focus();
      });
      await press(keys);
      await element.update({});
    },
    async lookedUp(element) {
      while (element.state.isBinLoading)
        await new Promise((resolve) => element.on('change', resolve));
      await element.update({});
      return element.state;
    },
    failureOf: async (call) => {
      try {
        return { unexpectedSuccess: await call() };
      } catch (error) {
        return error;
      }
    },
  };
}
