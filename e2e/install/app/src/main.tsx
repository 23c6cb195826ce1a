import {
  CardNumberElement,
  CloisterProvider,
  CVVElement,
  ExpiryElement,
  useCardForm,
} from '@cloister/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Checkout() {
  const { refs, isComplete, createToken } = useCardForm();
  const [tokenId, setTokenId] = useState('');
  return (
    <>
      <CardNumberElement id="number" ref={refs.number} />
      <ExpiryElement id="expiry" ref={refs.expiry} />
      <CVVElement id="cvc" ref={refs.cvc} />
      <button disabled={!isComplete} onClick={async () => setTokenId((await createToken()).id)}>
        Pay
      </button>
      <output>{tokenId}</output>
    </>
  );
}

const { VITE_PUBLIC_KEY, VITE_VAULT_URL } = import.meta.env;

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <CloisterProvider apiKey={VITE_PUBLIC_KEY} options={{ url: VITE_VAULT_URL }}>
      <Checkout />
    </CloisterProvider>
  </StrictMode>,
);
