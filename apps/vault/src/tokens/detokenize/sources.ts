/** What `{{ <name>: <id> }}` may name, with the error for an id that it does not know. */
export const UNKNOWN_ID = {
  token: 'No token has this id. It may have expired or been deleted.',
  token_intent: 'No token intent has this id. It may have expired or been deleted.',
  network_token: 'No network token has this id. It or its card may have expired or been deleted.',
  config: "The proxy's configuration has no entry of this name.",
  transform_identifier: 'No earlier tokenize transform has this identifier.',
};

export type SourceName = keyof typeof UNKNOWN_ID;

/** Looks up several ids at once, on the caller's authority. An unknown id is left out. */
export type Source = (ids: string[]) => Promise<ReadonlyMap<string, unknown>>;

/** The sources that are open in one place. An expression that names another is refused. */
export type Sources = Partial<Record<SourceName, Source>>;

export interface Reference {
  source: SourceName;
  id: string;
  /** The Liquid that picks what is wanted from the `value` that was found. */
  pick: 'value' | 'value.data';
}

const isSourceName = (name: string): name is SourceName => Object.hasOwn(UNKNOWN_ID, name);
const unquote = (id: string) => /^(['"])(.*)\1$/s.exec(id)?.[2] ?? id;

/** Reads `<source>: <id>`, or a token's bare id, which stands for its data. */
export function parseReference(head: string): Reference {
  const [name = '', ...rest] = head.split(':');
  const source = name.trim();
  return rest.length > 0 && isSourceName(source)
    ? { source, id: unquote(rest.join(':').trim()), pick: 'value' }
    : { source: 'token', id: unquote(head), pick: 'value.data' };
}
