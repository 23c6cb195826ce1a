import { compileScheme, decrypt, encrypt } from '../index.js';

/** The AES-128 key of NIST's FF1 samples. */
export const KEY = Buffer.from('2b7e151628aed2a6abf7158809cf4f3c', 'hex');

export function cipherFor(fpe, key = KEY) {
  const scheme = compileScheme(fpe);
  return {
    encrypt: (value) => encrypt(scheme, key, value),
    decrypt: (token, options) => decrypt(scheme, key, token, options),
  };
}

export const small = (format) => cipherFor({ format, allow_small_domain: true });

export const digits = (min_length, max_length = min_length, rest = {}) => ({
  char_set: [['0', '9']],
  min_length,
  max_length,
  ...rest,
});

export const passesLuhn = (text) =>
  [...text.replace(/\D/g, '')]
    .reverse()
    .flatMap((digit, at) => [...String(digit * (1 + (at % 2)))])
    .reduce((sum, digit) => sum + Number(digit), 0) %
    10 ===
  0;

export const isRealDate = (year, month, day) =>
  month >= 1 &&
  month <= 12 &&
  new Date(new Date(0).setUTCFullYear(year, month - 1, day)).getUTCDate() === day;
