import type { KeyObject } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { z } from 'zod';
import {
  checkoutVariables,
  networkTokenVariables,
  processorEnvironment,
  type ProcessorFactory,
} from '../payments/index.js';
import {
  codeOf,
  outboundVariables,
  parseMasterKey,
  rateLimitVariables,
  SetupError,
  type DestinationPolicy,
  type Location,
  type MasterKeys,
} from '../platform/index.js';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const wholeNumber = (least: number, most: number, message: string) =>
  z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number(message).min(least, message).max(most, message));

const port = wholeNumber(0, 65_535, 'must be a port number from 0 to 65535');
const seconds = wholeNumber(0, 3600, 'must be a number of seconds from 0 to 3600');

const shared = z.object({
  ...outboundVariables,
  ...networkTokenVariables,
  ...checkoutVariables,
  CLOISTER_PORT: port.default(4000),
  CLOISTER_DATA_DIR: z
    .string()
    .default('.cloister')
    .transform((folder) => resolve(folder)),
});

export const devEnvironment = shared.extend({ CLOISTER_DEMO_PORT: port.default(3000) });

export const productionEnvironment = shared.extend({
  CLOISTER_HOST: z.string().default('127.0.0.1'),
  CLOISTER_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
  ...rateLimitVariables,
  CLOISTER_METRICS_HOST: z.string().default('127.0.0.1'),
  CLOISTER_METRICS_PORT: port.optional(),
  CLOISTER_DRAIN_SECONDS: seconds.default(0),
  CLOISTER_GRACE_SECONDS: seconds.default(30),
  CLOISTER_RETENTION_DAYS: wholeNumber(
    1,
    36_500,
    'must be a number of days from 1, or unset to keep everything',
  ).optional(),
  CLOISTER_MASTER_KEY: z.string().optional(),
  CLOISTER_MASTER_KEY_FILE: z.string().optional(),
  CLOISTER_PREVIOUS_MASTER_KEY: z.string().optional(),
  CLOISTER_PREVIOUS_MASTER_KEY_FILE: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must start with postgres://, or be unset for SQLite')
    .optional(),
  CLOISTER_DATABASE_POOL_SIZE: wholeNumber(1, 1000, 'must be a number from 1 to 1000').optional(),
});

export type ProductionSettings = z.output<typeof productionEnvironment>;

/** Reads the environment. An empty variable counts as unset. */
export function readSettings<Settings>(schema: z.ZodType<Settings>): Settings {
  const variables = Object.entries(process.env).filter(([, value]) => value !== '');
  const result = schema.safeParse(Object.fromEntries(variables));
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`);
  throw new SetupError(problems.join(' '));
}

/** The processor that the operator chose, if any. Only `cloister dev` passes a `sandbox`. */
export function readProcessor(
  policy: DestinationPolicy,
  sandbox?: ProcessorFactory,
): ProcessorFactory | undefined {
  return readSettings(processorEnvironment(process.env.CLOISTER_PROCESSOR, policy, sandbox));
}

/** The PostgreSQL server that the operator chose, if any. */
export function postgresOf(settings: ProductionSettings): Omit<Location, 'file'> {
  return { url: settings.DATABASE_URL, poolSize: settings.CLOISTER_DATABASE_POOL_SIZE };
}

/** The key in the variable `name`, or in the file that `name_FILE` names, if either is set. */
async function readKey(
  settings: ProductionSettings,
  name: 'CLOISTER_MASTER_KEY' | 'CLOISTER_PREVIOUS_MASTER_KEY',
): Promise<KeyObject | undefined> {
  const fileName = `${name}_FILE` as const;
  const { [name]: text, [fileName]: file } = settings;
  if (file === undefined) return text === undefined ? undefined : parseMasterKey(text, name);
  if (text !== undefined) throw new SetupError(`Set only one of ${name} and ${fileName}.`);
  // The path is not printed, in case the key itself was put in this variable.
  const content = await readFile(file, 'utf8').catch((error: unknown) => {
    throw new SetupError(`Cannot read ${fileName} (${String(codeOf(error))}).`);
  });
  return parseMasterKey(content, fileName);
}

/** The operator's master key, with the previous one if that is set. There is no default. */
export async function readMasterKey(settings: ProductionSettings): Promise<MasterKeys> {
  const current = await readKey(settings, 'CLOISTER_MASTER_KEY');
  if (!current) {
    throw new SetupError(
      'A master key is required. Make one with "cloister master-key generate", and set CLOISTER_MASTER_KEY or CLOISTER_MASTER_KEY_FILE.',
    );
  }
  const previous = await readKey(settings, 'CLOISTER_PREVIOUS_MASTER_KEY');
  if (previous?.equals(current)) {
    throw new SetupError(
      'The master key and the previous master key are the same. Make a new one with "cloister master-key generate".',
    );
  }
  return previous ? { current, previous } : current;
}
