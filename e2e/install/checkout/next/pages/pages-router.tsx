import Head from 'next/head';
import { createSession } from '../session';
import { Till } from '../till';

export async function getServerSideProps() {
  return { props: { clientToken: await createSession() } };
}

export default function Page({ clientToken }: { clientToken: string }) {
  return (
    <>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <Till clientToken={clientToken} />
    </>
  );
}
