import type { Format, Ranges } from '@cloister/fpe';

/** Tokens are stored elsewhere, so no entry in this file may ever change. */
export const CHAR_SETS = {
  digits: [['0', '9']],
  alphanumeric: [
    ['0', '9'],
    ['A', 'Z'],
    ['a', 'z'],
  ],
  printable_ascii: [[' ', '~']],
} satisfies Record<string, Ranges>;

export const TEXT_FORMATS = {
  FF1: { hasLuhn: false, isKeyedByName: false },
  'FF1-luhn': { hasLuhn: true, isKeyedByName: false },
  Random: { hasLuhn: false, isKeyedByName: true },
  'Random-Luhn': { hasLuhn: true, isKeyedByName: true },
};

/** Each name spells out its fields. */
export const DATE_FORMATS = [
  'YYYYMMDD',
  'YYMMDD',
  'MMDDYYYY',
  'MMDDYY',
  'DDMMYYYY',
  'DDMMYY',
  'MMYYYY',
  'MMYY',
] as const;

export const MAX_LENGTH = 1024;
export const LAST_YEAR = 9999;

export interface TextShape {
  format: keyof typeof TEXT_FORMATS;
  char_set: keyof typeof CHAR_SETS | Ranges;
  keep_left: number;
  keep_right: number;
}

export interface DateShape {
  format: (typeof DATE_FORMATS)[number];
  start_year: number;
  end_year: number;
}

/** What a template's values look like. */
export type Shape = TextShape | DateShape;

export const isDate = (shape: Shape): shape is DateShape => 'start_year' in shape;

export function rangesOf(shape: Shape): Ranges {
  if (isDate(shape)) return CHAR_SETS.digits;
  return typeof shape.char_set === 'string' ? CHAR_SETS[shape.char_set] : shape.char_set;
}

function textFormat(shape: TextShape): Format {
  const { format, keep_left, keep_right } = shape;
  return {
    char_set: rangesOf(shape),
    min_length: 1,
    max_length: MAX_LENGTH,
    preserve: Array.from({ length: keep_left + keep_right }, (_, at) => at - keep_right),
    constraints: { luhn_check: TEXT_FORMATS[format].hasLuhn },
  };
}

/** Always year, month and day in that order, the year in full. The bounds are exclusive. */
function dateFormat({ format, start_year, end_year }: DateShape): Format {
  const field = (date: 'year' | 'month' | 'day', length: number): Format => ({
    char_set: CHAR_SETS.digits,
    min_length: length,
    max_length: length,
    constraints: { date },
  });
  const between = <Rest>(last: Rest, first: Rest) => ({
    after: { year: start_year - 1, ...last },
    before: end_year < LAST_YEAR ? { year: end_year + 1, ...first } : null,
  });
  const month = [field('year', 4), field('month', 2)];
  if (!format.includes('DD')) {
    const month_year_date = between({ month: 12 }, { month: 1 });
    return { concat: month, constraints: { date: { month_year_date } } };
  }
  const dmy_date = between({ month: 12, day: 31 }, { month: 1, day: 1 });
  return { concat: [...month, field('day', 2)], constraints: { date: { dmy_date } } };
}

/** The engine's format for the characters of a value that are in the shape's set. */
export const formatOf = (shape: Shape): Format =>
  isDate(shape) ? dateFormat(shape) : textFormat(shape);
