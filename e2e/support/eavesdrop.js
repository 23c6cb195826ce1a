/** Runs in the merchant's page before any other script, and records all that any frame sends it. */
export function eavesdrop() {
  if (window !== window.top) return;
  window.overheard = [];
  const record = ({ data }) => window.overheard.push(JSON.stringify(data));
  const tap = (port) => port.addEventListener('message', record);

  addEventListener('message', (event) => {
    record(event);
    event.ports.forEach(tap);
  });
  window.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      [this.port1, this.port2].forEach(tap);
    }
  };
}
