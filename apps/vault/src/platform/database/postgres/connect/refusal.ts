/** A reason of the vault's own not to use a server. The message repeats no part of the URL. */
export class Refusal extends Error {}

/** A reason that another host of the list may not have. */
export class Unsuitable extends Refusal {}
