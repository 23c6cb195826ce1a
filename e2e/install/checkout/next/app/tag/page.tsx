import { createSession } from '../../session';
import { Tag } from './tag';

export default async function Page() {
  return <Tag clientToken={await createSession()} />;
}
