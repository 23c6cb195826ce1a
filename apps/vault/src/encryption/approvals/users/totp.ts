import { Secret, TOTP } from 'otpauth';

/** 160 bits, as RFC 4226 recommends, in base32. */
export const newTotpSecret = (): string => new Secret({ size: 20 }).base32;

/** What an authenticator app imports. */
export const totpUriOf = (secret: string, label: string): string =>
  new TOTP({ issuer: 'Cloister', label, secret }).toString();

/** The 30-second step whose code is `token`, if that is the step of `timestamp` or next to it. */
export function stepOfCode(secret: string, token: string, timestamp: number): number | undefined {
  const totp = new TOTP({ secret });
  const drift = totp.validate({ token, timestamp, window: 1 });
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}
