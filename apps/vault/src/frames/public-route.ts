export const EMBEDDABLE = { 'cross-origin-resource-policy': 'cross-origin' };
export const READABLE_BY_ALL = { ...EMBEDDABLE, 'access-control-allow-origin': '*' };

/** These routes serve every page load, so only their failures are logged. */
export const quiet = { logLevel: 'warn' } as const;
