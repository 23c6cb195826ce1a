/** A card of no known brand, for the same `viewBox` as a mark. It takes the `fill` around it. */
export const PLAIN_CARD =
  '<rect width="32" height="22" rx="3" opacity=".25"/><path d="M0 5h32v4H0zm4 10h9v2H4z"/>';
