import {
  isIntegerIn,
  isListOf,
  isPlainObject,
  isString,
  THEME,
  type Surroundings,
  type Theme,
} from '@cloister/protocol';
import type { PairedCard } from '@cloister/rules';
import { misconfigured } from './frame-error.js';

function readPairedCard(card: unknown): PairedCard | undefined {
  const { cardBrandId, cvvLengths } = isPlainObject(card) ? card : {};
  if (!isListOf(cvvLengths, (length) => isIntegerIn(length, 3, 4)) || cvvLengths.length === 0)
    return undefined;
  return {
    cardBrandId: isString(cardBrandId) ? cardBrandId : null,
    cvvLengths: cvvLengths.map(Number),
  };
}

export function readSurroundings(message: unknown): Surroundings {
  const { scheme, themes, direction, rem, pairedCard, cardId, isDisabled } = isPlainObject(message)
    ? message
    : {};
  const [isTheme, expected] = THEME;
  if (!isListOf(themes, isTheme)) throw misconfigured(`A theme must be ${expected}.`);
  return {
    scheme: scheme === 'dark' ? 'dark' : 'light',
    themes: themes as Theme[],
    direction: direction === 'rtl' ? 'rtl' : 'ltr',
    rem: Number(rem) || undefined,
    pairedCard: readPairedCard(pairedCard),
    cardId: isString(cardId) ? cardId : undefined,
    isDisabled: isDisabled === true,
  };
}
