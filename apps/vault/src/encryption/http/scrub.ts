import type { FastifyRequest } from 'fastify';
import type { Database } from '../../platform/index.js';

/** For a committed change that erased key material. If this fails, the next purge scrubs again. */
export const scrubAfter = ({ log }: FastifyRequest, database: Database): Promise<void> =>
  database.scrub().catch((err: unknown) => log.error({ err }, 'Scrubbing failed'));
