import type { RefusalTitle } from './refusal.js';

export type TestOutcome = RefusalTitle | 'success';

/** Basis Theory's test cards for network tokens, and last the two that test payments mostly use. */
// prettier-ignore
const CARDS: [TestOutcome, ...numbers: string[]][] = [
  //                           Visa                Mastercard          Discover            Amex
  ['PROVISION_DATA_EXPIRED',   '4012888888881881', '5105105105105100', '6011601160116611', '371449635398431'],
  ['CARD_VERIFICATION_FAILED', '4330251207506660', '5461310156953048', '6011168802268945', '370488998077498'],
  ['CARD_NOT_ELIGIBLE',        '4539097887163333', '5325191087030619', '6011690151507086', '373555735376156'],
  ['CARD_NOT_ALLOWED',         '4929980395567582', '5580422612666704', '6011444770992901', '378025849667382'],
  ['CARD_DECLINED',            '4929544240318920', '5157204564548129', '6011760519541711', '348322853530243'],
  ['PROVISION_NOT_ALLOWED',    '4916725297925395', '5336475987107024', '6011490740263725', '375155165213132'],
  ['CARD_ELIGIBILITY_ERROR',   '4711358892785746', '5233580618829955', '6011000990139424', '348835199015504'],
  ['success',                  '4000000000000002', '5100000000000008', '6011000000000004', '370000000000002'],
  ['success',                  '4000000000000085', '5100000000000065',                     '370000000000069'],
  ['success',                  '4000000000000093', '5100000000000073',                     '370000000000077'],
  ['success',                  '4242424242424242', '5555555555554444'],
];

/** What the sandbox does with each number that it knows. */
export const TEST_CARDS: ReadonlyMap<string, TestOutcome> = new Map(
  CARDS.flatMap(([outcome, ...numbers]) => numbers.map((number) => [number, outcome] as const)),
);
