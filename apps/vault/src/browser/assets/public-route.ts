export const EMBEDDABLE = { 'cross-origin-resource-policy': 'cross-origin' };
export const READABLE_BY_ALL = { ...EMBEDDABLE, 'access-control-allow-origin': '*' };

// A browser checks `integrity` only on a reply that CORS lets the page read.
export const SCRIPT = { ...READABLE_BY_ALL, 'content-type': 'text/javascript; charset=utf-8' };

/** These routes serve every page load, so only their failures are logged. */
export const quiet = { logLevel: 'warn' } as const;
