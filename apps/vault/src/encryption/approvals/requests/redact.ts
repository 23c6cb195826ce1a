const HIDDEN = '[hidden]';

/** The fields of a cryptographic operation that say what is done. Any other may hold a value. */
const DESCRIPTIVE = new Set([
  ...['kid', 'name', 'alg', 'mode', 'masked', 'method', 'operation', 'batch_execution_type'],
  ...['tokengroup', 'tokentemplate'],
]);

/** The body of a cryptographic operation, with its shape and without its values. */
export function withoutValues(value: unknown, field = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutValues(item));
  if (typeof value !== 'object' || value === null) return DESCRIPTIVE.has(field) ? value : HIDDEN;
  return Object.fromEntries(
    Object.entries(value).map(([key, it]) => [key, withoutValues(it, key)]),
  );
}

/** The body of any other operation, without the key material that it may import. */
export function withoutMaterial(body: unknown): unknown {
  const hasMaterial = typeof body === 'object' && body !== null && 'value' in body;
  return hasMaterial ? { ...body, value: HIDDEN } : body;
}
