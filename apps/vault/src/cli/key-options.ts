import { InvalidArgumentError, Option, type Command } from 'commander';
import { KEY_OPS, KEY_SIZES } from '../encryption/index.js';
import { SetupError } from '../platform/index.js';
import { readJsonObject } from './read-file.js';

type Pairs = Record<string, string>;

/** `false` comes from a `--no-…` option. */
export interface KeyOptions {
  name?: string;
  description?: string | false;
  group?: string | false;
  size?: string;
  ops?: string;
  metadata?: Pairs | false;
  enabled?: boolean;
  decryptByName?: boolean;
  disableOnDeactivation?: boolean;
  activationDate?: string | false;
  deactivationDate?: string | false;
  preActive?: boolean;
  rotateEvery?: object | false;
  rotateFrom?: string;
  deactivateRotated?: boolean;
  preset?: string;
  option?: Pairs;
  format?: string;
  allowSmallDomain?: boolean;
}

/** Collects a repeatable `name=value`. */
export function addPair(text: string, pairs: Pairs | false | undefined): Pairs {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('It must be name=value.');
  return { ...(pairs === false ? {} : pairs), [name.trim()]: value };
}

function parseInterval(text: string): object {
  const [, count, unit = ''] = /^(\d+) *(d|days?|mo|months?)$/i.exec(text.trim()) ?? [];
  if (!count) throw new InvalidArgumentError('It must be days or months, such as 90d or 6mo.');
  return { [/^d/i.test(unit) ? 'interval_days' : 'interval_months']: Number(count) };
}

export const sizeOption = (): Option =>
  new Option('--size <bits>', "the new key's size").choices(KEY_SIZES.map(String));

/** Adds the options of what can change in a key. */
export function withKeySettings(command: Command): Command {
  return command
    .option('--description <text>', 'what it is for')
    .option('--group <group>', 'the name or id of its group')
    .option('--ops <list>', `what it may do, with commas: ${KEY_OPS.join(', ')}`)
    .option('--metadata <name=value>', 'an entry of its custom metadata (repeatable)', addPair)
    .option('--enabled', 'let it work')
    .option('--no-enabled', 'let it do nothing')
    .option('--decrypt-by-name', 'let callers decrypt by its name')
    .option('--no-decrypt-by-name', 'demand its kid to decrypt')
    .option('--allow-small-domain', 'encrypt values with under 1,000,000 possibilities')
    .option('--disable-on-deactivation', 'stop it from decrypting too, once it is deactivated')
    .option('--activation-date <time>', 'when it starts to work, such as 20300101T000000Z')
    .option('--deactivation-date <time>', 'when it stops encrypting')
    .option('--rotate-every <interval>', 'rotate it on a schedule: 90d, 6mo', parseInterval)
    .option('--rotate-from <time>', 'the time from which the intervals count')
    .option('--deactivate-rotated', 'deactivate the old key at each scheduled rotation');
}

/** Adds the options of a new key. */
export function withNewKeySettings(command: Command): Command {
  const format = new Option('--format <file>', 'a JSON file with its format');
  return withKeySettings(command)
    .option('--preset <name>', 'a built-in format, such as card or ssn')
    .option('--option <name=value>', 'an option of the preset (repeatable)', addPair)
    .addOption(format.conflicts(['preset', 'option']))
    .option('--pre-active', 'let it wait to be activated');
}

const typed = (text: string): unknown =>
  /^(true|false|0|[1-9]\d*)$/.test(text) ? JSON.parse(text) : text;

async function describedFormat({ preset, option, format }: KeyOptions) {
  if (format !== undefined) {
    const given = await readJsonObject(format);
    const isWhole = ['format', 'preset', 'radix'].some((field) => field in given);
    return isWhole ? given : { format: given };
  }
  const options = Object.entries(option ?? {}).map(([name, it]) => [name, typed(it)] as const);
  if (preset !== undefined)
    return { preset, ...(option && { options: Object.fromEntries(options) }) };
  if (option) throw new SetupError('--option goes with --preset.');
  return undefined;
}

async function fpeOf(options: KeyOptions): Promise<object | undefined> {
  const fpe = await describedFormat(options);
  return options.allowSmallDomain ? { ...fpe, allow_small_domain: true } : fpe;
}

function rotationPolicyOf({ rotateEvery, rotateFrom, deactivateRotated }: KeyOptions) {
  if (rotateEvery)
    return { ...rotateEvery, effective_at: rotateFrom, deactivate_rotated_key: deactivateRotated };
  if (rotateFrom === undefined && !deactivateRotated) return orNull(rotateEvery);
  throw new SetupError('--rotate-from and --deactivate-rotated go with --rotate-every.');
}

/** A `--no-…` option as the API's way to remove a setting. */
export const orNull = <Value>(value: Value | false): Value | null =>
  value === false ? null : value;

/** The options as the fields of a request, all but the group. */
export async function keyFieldsOf(options: KeyOptions): Promise<object> {
  return {
    name: options.name,
    description: orNull(options.description),
    key_size: options.size && Number(options.size),
    key_ops:
      options.ops?.toUpperCase().match(/[^\s,]+/g) ?? (options.ops === undefined ? undefined : []),
    custom_metadata: orNull(options.metadata),
    fpe: await fpeOf(options),
    state: options.preActive && 'PreActive',
    enabled: options.enabled,
    decrypt_by_name: options.decryptByName,
    disable_on_deactivation: options.disableOnDeactivation,
    activation_date: orNull(options.activationDate),
    deactivation_date: orNull(options.deactivationDate),
    rotation_policy: rotationPolicyOf(options),
  };
}
