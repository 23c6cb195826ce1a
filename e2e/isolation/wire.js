/** Runs in the merchant's page. Gives it the wire protocol by hand, with none of the SDK's checks. */
export function installWire({ url, publicKey }) {
  const documents = { text: 'text', card: 'card', cardDisplay: 'display', copyButton: 'display' };
  for (const type of ['iban', 'routingNumber', 'accountNumber', 'ssn', 'date', 'pin'])
    documents[type] = 'personal';
  const envelope = (type, rest) => ({ namespace: 'penpal', type, ...rest });

  /** Shakes hands with a frame, and returns a function that calls any method of it. */
  async function connect(iframe) {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      addEventListener('message', function shake({ source, data }) {
        if (source !== iframe.contentWindow) return;
        // The side with the greater id leads, and the other supplies the port.
        if (data.type === 'SYN') source.postMessage(envelope('SYN', { participantId: '!' }), url);
        if (data.type !== 'ACK1') return;
        removeEventListener('message', shake);
        resolve(source.postMessage(envelope('ACK2'), url, [port2]));
      });
    });

    const waiting = new Map();
    port1.onmessage = ({ data }) => {
      if (data.type === 'REPLY') waiting.get(data.callId)(data.value);
      else port1.postMessage(envelope('REPLY', { callId: data.id }));
    };
    return (method, ...args) =>
      new Promise((resolve) => {
        const id = `call-${waiting.size}`;
        waiting.set(id, resolve);
        port1.postMessage(envelope('CALL', { id, methodPath: method.split('.'), args }));
      });
  }

  window.wire = {
    calls: {},

    async open(id, name, key = publicKey) {
      const iframe = document.createElement('iframe');
      iframe.src = `${url}/v1/frames/${name}?key=${key}`;
      container(id).append(iframe);
      wire.calls[id] = await connect(iframe);
    },

    start: (id, type, options = {}, themes = []) =>
      wire.calls[id]('start', { version: 1, type, options, surroundings: { themes } }),

    async field(id, type, options) {
      const hasExtras = type === 'cardNumber' && (options?.cardTypes ?? options?.coBadge);
      await wire.open(id, hasExtras ? 'card' : (documents[type] ?? 'field'));
      return wire.start(id, type, options);
    },

    /** Has the fields with these ids share their values, and sends `body` as it is. */
    async send(ids, body, { key, ...message } = {}) {
      const id = key ?? 'coordinator';
      if (!wire.calls[id]) await wire.open(id, 'coordinator', key);
      for (const [index, field] of ids.entries()) await wire.calls[field]('share', '$', index);
      const json = JSON.stringify(body);
      const request = { version: 1, operation: 'createToken', ticket: '$', json, timeoutMs: 9000 };
      return wire.calls[id]('send', { ...request, ...message });
    },
  };
}

/** Stands in a body for an input of the request's field number `field`. */
export const ref = (input, field = 0, rest = {}) => ({ $: { field, input, ...rest } });
