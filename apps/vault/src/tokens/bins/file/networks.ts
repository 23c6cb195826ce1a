import { SetupError } from '../../../platform/index.js';
import { byName, nameKey } from './name-key.js';
import { MORE_NETWORKS, NETWORKS, PRODUCT_WORDS } from './network-names.js';
import { BadCell, quoted } from './problems.js';

/** Reads cells such as `Visa / Cartes Bancaires`. */
export interface NetworkReader {
  /** For a column of networks. A name that is not known is left out, and joins `unknown`. */
  listed: (cell: string) => string[] | BadCell;
  /** For a column that names products, some of which are networks. */
  mentioned: (cell: string) => string[];
  unknown: ReadonlySet<string>;
}

const ID = /^[a-z][a-z\d-]{0,29}$/;
/** Not a number, nor a spreadsheet's `#REF!`. */
const NAME = /^(?!#)(?=.*\p{L})\P{Cc}{1,60}$/u;
const MAX_WORDS_IN_NAME = 4;

const namesIn = (cell: string) =>
  cell
    .split(/[,;|/+&]| and /i)
    .map((name) => name.trim())
    .filter(Boolean);

const withoutEachLetter = (key: string) =>
  Array.from(key, (_, at) => key.slice(0, at) + key.slice(at + 1));

/** Whether a letter was added, dropped, changed or moved. Short names are alike by chance. */
function isSlipFor(id: string, name: string): boolean {
  const [right, written] = [nameKey(id), nameKey(name)];
  const forms = [right, ...withoutEachLetter(right)];
  return (
    right.length > 3 && [written, ...withoutEachLetter(written)].some((it) => forms.includes(it))
  );
}

/** Makes a reader that also knows `extraIds`. */
export function createNetworkReader(extraIds: readonly string[]): NetworkReader {
  if (!extraIds.every((id) => ID.test(id))) {
    throw new SetupError('--network takes an id in lower case, such as store-card.');
  }
  const own = Object.fromEntries(extraIds.map((id) => [id, []]));
  const ids = new Map([MORE_NETWORKS, own, NETWORKS].flatMap((names) => [...byName(names)]));
  const isKnown = (key: string) => ids.has(key) || PRODUCT_WORDS.has(key);
  const unknown = new Set<string>();

  /** The networks in `name`, if it has any, and nothing else but product words. */
  function idsOf(name: string): string[] | undefined {
    const whole = ids.get(nameKey(name));
    if (whole !== undefined) return [whole];
    const words = name
      .split(/[ (_–-]/)
      .map(nameKey)
      .filter(Boolean);
    const found: string[] = [];
    while (words.length > 0) {
      let count = Math.min(words.length, MAX_WORDS_IN_NAME);
      while (count > 1 && !isKnown(words.slice(0, count).join(''))) count--;
      const key = words.splice(0, count).join('');
      const id = ids.get(key);
      if (id !== undefined) found.push(id);
      else if (!PRODUCT_WORDS.has(key)) return undefined;
    }
    return found.length > 0 ? found : undefined;
  }

  function listed(cell: string): string[] | BadCell {
    const names = namesIn(cell);
    const strangers = names.filter((name) => !idsOf(name));
    for (const name of strangers) {
      const which = names.length > 1 ? `has ${quoted(name)}, which is` : 'is';
      if (!NAME.test(name)) return new BadCell(`${which} not the name of a network.`);
      const meant = Object.keys(NETWORKS).find((id) => isSlipFor(id, name));
      if (meant === undefined) continue;
      return new BadCell(
        `${which} not a known network. Write ${meant}, or add its id with --network.`,
      );
    }
    for (const name of strangers) unknown.add(name);
    return names.flatMap((name) => idsOf(name) ?? []);
  }

  // A private label beside a scheme is a product of that scheme.
  const mentioned = (cell: string) =>
    namesIn(cell)
      .flatMap((name) => idsOf(name) ?? [])
      .filter((id) => id !== 'private-label');

  return { listed, mentioned, unknown };
}
