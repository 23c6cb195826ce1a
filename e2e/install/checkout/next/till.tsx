'use client';
import type { CheckoutElement, PaymentDecision } from '@cloister/checkout';
import { Checkout } from '@cloister/checkout/react';
import { useRef, useState } from 'react';

/** Holds each payment until a click, and lists what its handlers heard. */
export function Till({ clientToken }: { clientToken: string }) {
  const tag = useRef<CheckoutElement>(null);
  const [heard, setHeard] = useState<string[]>([]);
  const [held, setHeld] = useState<PaymentDecision>();
  // It reads the state of its own render, so a stale handler would lose entries.
  const hear = (entry: string) => setHeard([...heard, entry]);
  return (
    <>
      <Checkout
        ref={tag}
        clientToken={clientToken}
        messages={{ pay: 'Pay {amount} now' }}
        onReady={({ detail }) => hear(`ready ${detail === tag.current?.instance}`)}
        onPaymentStart={(event) => {
          event.preventDefault();
          setHeld(event.detail);
          hear('held');
        }}
        onPaymentFailure={({ detail }) => hear(detail.error.code)}
        onPaymentSuccess={({ detail }) => hear(`paid ${detail.payment.orderId}`)}
      />
      <button onClick={() => held?.continuePaymentCreation()}>Go on</button>
      <button onClick={() => held?.abortPaymentCreation()}>Stop</button>
      <p id="heard">{heard.join(', ')}</p>
    </>
  );
}
