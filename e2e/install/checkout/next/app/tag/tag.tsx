'use client';
import '@cloister/checkout';

export function Tag({ clientToken }: { clientToken: string }) {
  return <cloister-checkout client-token={clientToken} />;
}
