/** Builds the argument of a case. It runs beside the SDK, so it can import nothing. */
export function createTools({ cloister, press, reveal }) {
  document.body.innerHTML = '<form><button>Pay</button></form>';
  return {
    cloister,
    reveal,
    async mount(type, options) {
      const element = Object.assign(cloister.createElement(type, options), { events: [] });
      for (const name of ['ready', 'change', 'focus', 'blur', 'error']) {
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
    failureOf: async (call) => {
      try {
        return { unexpectedSuccess: await call() };
      } catch (error) {
        return error;
      }
    },
  };
}
