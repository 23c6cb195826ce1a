import { CloisterProvider, TextElement, useCloister, useElementState } from '@cloister/react';
import { StrictMode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

function Form({ label, digits = 4, ...props }) {
  const ref = useRef(null);
  const { cloister } = useCloister();
  window.tokenize = () => cloister.tokens.create({ type: 'token', data: ref.current });
  return (
    <>
      <TextElement
        id="pin"
        ref={ref}
        mask={Array(digits).fill(/\d/)}
        style={{ base: { color: 'red' } }}
        onChange={() => window.heard.push(label)}
        {...props}
      />
      <output>{useElementState(ref).isComplete ? 'complete' : 'incomplete'}</output>
    </>
  );
}

/** Hydrates a server's markup, and then lets the test render again with other props. */
window.start = (apiKey, url) => {
  const app = (props) => (
    <StrictMode>
      <CloisterProvider apiKey={apiKey} options={{ url }}>
        {props && <Form {...props} />}
      </CloisterProvider>
    </StrictMode>
  );
  const main = document.querySelector('main');
  main.innerHTML = renderToString(app({ label: 'first' }));
  const served = main.querySelector('iframe');
  const root = hydrateRoot(main, app({ label: 'first' }));
  Object.assign(window, {
    heard: [],
    isHydrated: () => served.isConnected,
    render: (props) => flushSync(() => root.render(app(props))),
    unmount: () => root.unmount(),
  });
};
