/** Runs in the merchant's page before any other script. `held()` counts what is still in use. */
export function countResources() {
  if (window !== window.top) return;
  const listeners = new Set();
  const timers = new Set();
  const ports = new Set();

  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  const find = (target, type, listener) =>
    [...listeners].find((it) => it.target === target && it.type === type && it.call === listener);
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const target = this ?? window;
    if (!find(target, type, listener)) listeners.add({ target, type, call: listener });
    add.call(target, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    listeners.delete(find(this ?? window, type, listener));
    remove.call(this ?? window, type, listener, options);
  };

  const { setTimeout: set, clearTimeout: clear } = window;
  window.setTimeout = (callback, delay, ...args) => {
    const id = set(() => timers.delete(id) && callback(...args), delay);
    timers.add(id);
    return id;
  };
  window.clearTimeout = (id) => timers.delete(id) && clear(id);

  const { start, close } = MessagePort.prototype;
  MessagePort.prototype.start = function () {
    ports.add(this);
    start.call(this);
  };
  MessagePort.prototype.close = function () {
    ports.delete(this);
    close.call(this);
  };

  window.held = () => ({
    iframes: document.querySelectorAll('iframe').length,
    listeners: listeners.size,
    timers: timers.size,
    ports: ports.size,
  });
}
