import { createSession } from '../../session';
import { Till } from '../../till';

/** The vault's pinned script defines the tags, ahead of all of React's code. */
export default async function Page() {
  const url = process.env.VAULT_URL;
  const { path, integrity } = await (await fetch(`${url}/v1/checkout.json`)).json();
  return (
    <>
      <script src={url + path} integrity={integrity} crossOrigin="anonymous" />
      <Till clientToken={await createSession()} />
    </>
  );
}
