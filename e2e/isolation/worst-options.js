const brand = (type, patterns) => ({
  type,
  niceType: type,
  patterns,
  gaps: [4, 8, 12],
  lengths: [12, 13, 14, 15, 16, 17, 18, 19],
  code: { name: 'CVC', size: 3 },
});

/** Has every prefix of 12 digits or more pass for a whole number, and speaks up at each key. */
export const EVERY_LENGTH = {
  cardTypes: [brand('any', [[1, 9]])],
  skipLuhnValidation: true,
  validateOnChange: true,
};

/** The same, with a brand for each pair of digits that can follow `bin`. */
export const probing = (bin) => ({
  ...EVERY_LENGTH,
  cardTypes: Array.from({ length: 100 }, (_, pair) => brand(`${pair}`, [bin * 100 + pair])),
});
