import {
  apart,
  parseInput,
  parseJsonBody,
  patiently,
  stringifyJson,
  type Database,
  type Message,
  type Path,
  type Transaction,
} from '../../../platform/index.js';
import { hasPlaceholder } from '../../detokenize/placeholders.js';
import type { Sources } from '../../detokenize/sources.js';
import {
  createSubstitution,
  type Pending,
  type Substitution,
} from '../../detokenize/substitution.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { tokenRequestSchema, type TokenRequest } from '../../records/schemas.js';
import { prepareEdit, type Edit } from './edits.js';
import { textsIn } from './mask-filled.js';
import { optionally, skipIfUnfit } from './optional.js';
import { type Transform, type TransformOf } from './schemas.js';

export type Direction = 'request' | 'response';

/** Stores a token, and gives what expressions may see of it. */
type StoreToken = (tx: Transaction) => Promise<unknown>;

export type PrepareToken = (tx: Transaction, request: TokenRequest) => Promise<StoreToken>;

/** Runs the expressions and transforms of one call through the proxy, on one budget. */
export interface Pipeline {
  /** A substitution over `sources`, the proxy's configuration and the tokens made so far. */
  substitutionWith(sources: Sources, variables: object): Substitution;
  /** Makes the transforms' tokens, then edits `message`. If any step fails, no token is kept. */
  run(
    direction: Direction,
    transforms: [index: number, Transform][],
    variables: object,
    message: Pending<Message>,
  ): Promise<Message>;
  /** What the call's expressions have taken from tokens and from the configuration. */
  secrets(): unknown[];
}

export function createPipeline(
  database: Database,
  evaluator: Evaluator,
  prepareToken: PrepareToken,
  configuration: Record<string, string>,
): Pipeline {
  const created = new Map<string, unknown>();
  const substitutions: Substitution[] = [];
  const ownSources: Sources = {
    config: () => Promise.resolve(new Map(Object.entries(configuration))),
    transform_identifier: () => Promise.resolve(created),
  };

  const substitutionWith: Pipeline['substitutionWith'] = (sources, variables) => {
    const substitution = createSubstitution(evaluator, { ...ownSources, ...sources }, variables);
    substitutions.push(substitution);
    return substitution;
  };

  function prepareTokenize(
    { options: { token, identifier }, optional }: TransformOf<'tokenize'>,
    substitution: Substitution,
    path: Path,
  ) {
    // The token's other fields are its own expressions, such as its mask.
    const filled = substitution.json({ data: token.data, metadata: token.metadata }, path);
    // Each try makes the same token, or an edit that holds its id would be postponed for ever.
    let prepared: { json: string; store: StoreToken } | undefined;
    async function tokenize(tx: Transaction): Promise<void> {
      // A write that was postponed has left the token of its last try here.
      created.delete(identifier);
      const json = stringifyJson(Object.assign({}, token, filled()));
      if (prepared?.json !== json) {
        // What came through the proxy is held to the limits of a body that is sent to the API.
        const body = parseJsonBody(Buffer.from(json), true);
        prepared = {
          json,
          store: await prepareToken(tx, parseInput(tokenRequestSchema, body, path)),
        };
      }
      created.set(identifier, await prepared.store(tx));
    }
    if (!optional) return tokenize;
    const parts = textsIn(token.data)
      .filter(hasPlaceholder)
      .map((text) => substitution.text(text, path));
    const skip = (error: unknown) => skipIfUnfit(error, evaluator, parts);
    return (tx: Transaction) => apart(tx, () => tokenize(tx), skip);
  }

  return {
    substitutionWith,
    secrets: () => substitutions.flatMap((it) => it.secrets()),

    async run(direction, transforms, variables, message) {
      // No stored token is in reach: a transform could copy its data into the reply.
      const substitution = substitutionWith({}, variables);
      const writes: ((tx: Transaction) => Promise<void>)[] = [];
      const edits: Edit[] = [];
      for (const [index, transform] of transforms) {
        const path = [`${direction}_transforms`, index];
        if (transform.type === 'tokenize') {
          writes.push(prepareTokenize(transform, substitution, path));
          continue;
        }
        const edit = prepareEdit(transform.type, transform, { substitution, evaluator, path });
        edits.push(
          'optional' in transform && transform.optional ? optionally(edit, evaluator) : edit,
        );
      }
      await substitution.load();

      const finish = () => edits.reduce((edited, edit) => edit(edited), message());
      if (writes.length === 0) return patiently(finish);
      return patiently(() =>
        database.write(async (tx) => {
          for (const write of writes) await write(tx);
          return finish();
        }),
      );
    },
  };
}
