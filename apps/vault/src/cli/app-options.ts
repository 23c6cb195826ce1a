import type { Command } from 'commander';
import { invalidInput } from '../platform/index.js';

/** The options that set an application's fields, as typed. `false` comes from a `--no-` option. */
export interface SettingOptions {
  name?: string;
  type?: string;
  permission?: string[];
  reveal?: boolean;
  rules?: string;
  origin?: string[] | false;
  expression?: string[] | false;
  proxy?: string[] | false;
  allowDeduplication?: boolean;
  binLength?: string;
  mask?: string;
}

export function withSettingOptions(command: Command): Command {
  return command
    .option('--permission <permissions...>', 'such as token:create or token:read')
    .option('--reveal', 'let a private application see data unmasked, with those permissions')
    .option('--rules <json>', 'an array of access rules, in place of --permission')
    .option('--origin <origins...>', 'pages that may embed the fields of a public application')
    .option('--no-origin', 'allow no page')
    .option('--expression <expressions...>', 'all the expressions that a page may send')
    .option('--no-expression', 'allow no expression')
    .option('--proxy <ids...>', 'all the pre-configured proxies through which a page may send')
    .option('--no-proxy', 'allow no proxy')
    .option('--allow-deduplication', 'let a page deduplicate tokens')
    .option('--no-allow-deduplication', 'do not let it')
    .option('--bin-length <digits>', 'leading digits of a card that it sees: 6 or 8')
    .option('--mask <json>', 'what a private application sees when it detokenizes by a template');
}

function parseJson(field: string, json: string | undefined): unknown {
  if (json === undefined) return undefined;
  try {
    return JSON.parse(json);
  } catch {
    throw invalidInput([{ path: [field], message: 'Is not valid JSON.' }]);
  }
}

function grantsOf({ permission: permissions, reveal, rules }: SettingOptions): object {
  if (!reveal) return { permissions, rules: parseJson('rules', rules) };
  if (!permissions || rules !== undefined) {
    throw invalidInput([
      { path: ['reveal'], message: 'Give it with --permission and no --rules.' },
    ]);
  }
  return { rules: [{ priority: 1, container: '/', transform: 'reveal', permissions }] };
}

/** The API's fields for the options that were given, not yet checked. */
export function fieldsOf(options: SettingOptions): object {
  const { name, type, origin, expression, proxy, binLength } = options;
  const fields = Object.entries<unknown>({
    name,
    type,
    ...grantsOf(options),
    allowed_origins: origin === false ? [] : origin,
    allowed_expressions: expression === false ? [] : expression,
    allowed_proxies: proxy === false ? [] : proxy,
    allow_deduplication: options.allowDeduplication,
    bin_length: binLength && Number(binLength),
    mask: parseJson('mask', options.mask),
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
