import { createSession } from '../../session';
import { Till } from '../../till';

export default async function Page() {
  return <Till clientToken={await createSession()} />;
}
