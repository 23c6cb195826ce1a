/** Work that can wait does so for this long, which lets the other fields of the form start first. */
export const START_UP_MS = 50;
