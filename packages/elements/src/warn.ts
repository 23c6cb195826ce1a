export function warnOfUnknown(names: readonly string[], owner: string): void {
  if (names.length > 0)
    console.warn(`Cloister: ${owner} ignores the unknown option ${names.join(', ')}.`);
}
