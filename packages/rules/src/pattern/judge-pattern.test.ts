import { describe, expect, test } from 'vitest';
import { judgePattern } from './judge-pattern.js';

const SLOW = {
  'nested repeats': [/(a+)+$/, /^(\w+\s?)*$/, /(a*)*b/, /(a+?)+?$/, /^(\d{1,30}){1,30}$/],
  'overlapping alternatives': [/(a|a)*$/, /(a|ab|b)*$/, /^(\d|\w)+$/, /^(\d{16}|\w{16})*$/],
  'counted repeats': [/(.*a){12}/, /^(a?){30}a{30}$/, /^(a|a){24}$/, /(|){40}x/],
  'high powers': [/^a*a*a*a*$/, /\d+\d+\d+x/, /^.*,.*,.*,.*,.*;$/, /^a*a*a*$/m],
  lookarounds: [/(?=(a+)+$)/, /(?!(a|a)*$)/, /(?<=^(a+)+)b/, /(?<!b(a|a)*)c/, /^a*a*(?=a*a*b)/],
  'a failing assertion at the end': [/(a+)+\b/, /(a+)+(?!a)b/, /(a+)+(?=b)/],
  'overlap by a flag': [/^(a|A)*$/i, /^(k|\u212a)*$/iu, /^(.|\n)*$/s, /^(\s+$)+x/m],
  'overlap outside ASCII': [
    /^(\p{L}|\p{Script=Greek})*$/u,
    /^(\p{Lu}|\p{Script=Deseret})*$/u,
    /^(\s|[\u2000-\u2005])*$/,
    /^([\u{50000}-\u{50010}]|[\u{50008}-\u{50020}])*$/u,
    /^(\ud83d.|😀)*$/,
    new RegExp('^([\\p{L}--[a-z]]|É)*$', 'v'),
  ],
  backreferences: [/^(a)(\1|a)*$/, /^(?<x>a+)(\k<x>+)+$/, /^(b)?(a\1|a)*$/, /^(a$|b)(\1|b)*c/],
  'careless emails': [
    /^\w+([.-]?\w+)*@\w+([.-]?\w+)*(\.\w{2,3})+$/,
    /^([a-zA-Z0-9_.-])+@(([a-zA-Z0-9-])+\.)+([a-zA-Z0-9]{2,4})+$/,
  ],
};

const SAFE = {
  emails: [
    /^[^\s@]+@[^\s@]+\.[^\s@]+$/,
    // From the WHATWG HTML standard, for <input type="email">.
    /^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
    /^\w+([.-]\w+)*@\w+([.-]\w+)*\.\w{2,}$/,
    /^\w+([-+.']\w+)*@\w+([-.]\w+)*\.\w+([-.]\w+)*$/,
    /\b[A-Z0-9._%+-]+@[A-Z0-9.-]+\.[A-Z]{2,}\b/i,
    /^(([^<>()[\]\\.,;:\s@"]+(\.[^<>()[\]\\.,;:\s@"]+)*)|(".+"))@((\[\d{1,3}(\.\d{1,3}){3}\])|(([a-z\-0-9]+\.)+[a-z]{2,}))$/i,
    /^(?!\.)(?!.*\.\.)[\w'+.-]{1,64}@[\w.-]{1,255}\.[a-z]{2,63}$/i,
    /\S+@\S+\.\S+/,
    /^\S+@\S+\.\S+$/,
    /.+@.+\..+/,
  ],
  phones: [
    /^\+?[1-9]\d{1,14}$/,
    /^(\+\d{1,3}\s?)?\(?\d{3}\)?[\s.-]?\d{3}[\s.-]?\d{4}$/,
    /^\+?\d{1,4}?[-.\s]?\(?\d{1,3}?\)?[-.\s]?\d{1,4}[-.\s]?\d{1,4}[-.\s]?\d{1,9}$/,
    /^\+(?:\d ?){6,14}\d$/,
  ],
  IBANs: [
    /^[A-Z]{2}\d{2}[A-Z0-9]{11,30}$/,
    /^[A-Z]{2}\d{2}(?: ?[A-Z0-9]{4}){2,7}(?: ?[A-Z0-9]{1,4})?$/i,
    /[A-Z]{2}\d{2}[A-Z0-9]{4}\d{7}([A-Z0-9]?){0,16}/,
    /^[A-Z]{2}[ -]?\d{2}(?=(?:[ -]?[A-Z0-9]){9,30}$)(?:[ -]?[A-Z0-9]{3,5}){2,7}([ -]?[A-Z0-9]{1,3})?$/,
  ],
  identifiers: [
    /^(?!000|666|9)\d{3}-(?!00)\d{2}-(?!0000)\d{4}$/,
    /^\d{5}(-\d{4})?$/,
    /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/i,
    /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
    /^((25[0-5]|2[0-4]\d|1?\d?\d)(\.|$)){4}$/,
    /^https?:\/\/[\w@:%.+~#=-]{1,256}\.[a-z\d()]{1,6}\b[\w()@:%+.~#?&/=-]*$/,
  ],
  passwords: [
    /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[^\w\s]).{8,64}$/,
    /(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}/,
    /^(?=.*[A-Z].*[A-Z])(?=(.*[a-z]){3})(?!.*(.)\2\2).{12,}$/,
  ],
  names: [/^\p{L}[\p{L}\p{M}]*([ '-]\p{L}[\p{L}\p{M}]*)*$/u, /^(\p{Lu}|\p{Ll}|\p{N})*$/u],
  transforms: [/[()-]/gu, /\s+/gu, /^\s+|\s+$/gu, /(\d{3})(\d{2})/gu, /\B(?=(\d{3})+(?!\d))/gu],
  backreferences: [/^(?!(\d)\1{30})\d+$/, /^(\w+) \1$/, /^(['"]).*\1$/, /(a)(b\1)\2/],
  'look-alikes of slow patterns': [
    /^(a|A)*$/,
    /^(.|\n)*$/,
    /^(a+b)+$/,
    /^(a?)*$/,
    /^(\w+(,|$))+$/,
    /(a+)+/,
    /a*a*a*$/y,
  ],
  'legacy syntax': [new RegExp('a{\\c]\\8\\k'), new RegExp(''), new RegExp('[]|[^]')],
};

const TOO_COMPLEX = {
  'huge counts': [/a{1000000000}/, /(?:){1000000000}/, /((a{99}){99}){99}/],
  'too many cases to follow': [/^[ab]*a[ab]{40}$/],
  'great length': [new RegExp('a'.repeat(6000))],
  'great depth': [new RegExp(`${'('.repeat(2000)}a${')'.repeat(2000)}`)],
  'long runs that read nothing': [/(?:){3900}x/, /(?:\b){1900}x/, /(?:a?){700}x/],
  'classes of strings': [new RegExp('^[\\q{aa|a}]*$', 'v'), new RegExp('\\p{RGI_Emoji}', 'v')],
};

describe.each([
  ['slow', SLOW],
  ['safe', SAFE],
  ['tooComplex', TOO_COMPLEX],
])('on text, finds %s', (verdict, table) => {
  describe.each(Object.entries(table))('%s', (_, patterns) => {
    test.each(patterns.map((pattern) => [String(pattern).slice(0, 80), pattern] as const))(
      '%s',
      (_, pattern) => expect(judgePattern(pattern, 'text')).toBe(verdict),
    );
  });
});

test.each([
  [/\d/, 'safe'],
  [/[a-z]|\p{Nd}/iu, 'safe'],
  [/(?![IOQ])[A-Z]/, 'safe'],
  [/(a+)+$/, 'safe'],
  [/(a?|b?){40}c/, 'slow'],
  [/(?=(|){40}x)/, 'slow'],
  [/(\b|\b){40}x/, 'slow'],
  [/(?:){1000000000}/, 'tooComplex'],
])('on one character, finds %s %s', (pattern, verdict) => {
  expect(judgePattern(pattern, 'character')).toBe(verdict);
});
