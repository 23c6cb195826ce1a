import {
  parseInput,
  parseJsonBody,
  stringifyJson,
  type Database,
  type Message,
  type Path,
  type Transaction,
} from '../../../platform/index.js';
import type { Sources } from '../../detokenize/sources.js';
import {
  createSubstitution,
  type Pending,
  type Substitution,
} from '../../detokenize/substitution.js';
import { Budget } from '../../expressions/budget.js';
import { createEvaluator } from '../../expressions/evaluate.js';
import { tokenRequestSchema, type TokenRequest } from '../../records/schemas.js';
import { prepareEdit, type Edit } from './edits.js';
import type { Transform } from './schemas.js';

export type Direction = 'request' | 'response';

/** Makes a token, and gives what expressions may see of it. */
export type CreateToken = (tx: Transaction, request: TokenRequest) => Promise<unknown>;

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
}

export function createPipeline(
  database: Database,
  createToken: CreateToken,
  configuration: Record<string, string>,
): Pipeline {
  const budget = new Budget();
  const evaluator = createEvaluator({ budget });
  const created = new Map<string, unknown>();
  const ownSources: Sources = {
    config: () => Promise.resolve(new Map(Object.entries(configuration))),
    transform_identifier: () => Promise.resolve(created),
  };

  const substitutionWith: Pipeline['substitutionWith'] = (sources, variables) =>
    createSubstitution(evaluator, { ...ownSources, ...sources }, variables);

  async function tokenize(tx: Transaction, identifier: string, template: object, path: Path) {
    // What came through the proxy is held to the limits of a body that is sent to the API.
    const body = parseJsonBody(Buffer.from(stringifyJson(template)), { keepsNumbers: true });
    created.set(identifier, await createToken(tx, parseInput(tokenRequestSchema, body, path)));
  }

  return {
    substitutionWith,
    async run(direction, transforms, variables, message) {
      // No stored token is in reach: a transform could copy its data into the reply.
      const substitution = substitutionWith({}, variables);
      const writes: ((tx: Transaction) => Promise<void>)[] = [];
      const edits: Edit[] = [];
      for (const [index, transform] of transforms) {
        const path = [`${direction}_transforms`, index];
        if (transform.type === 'tokenize') {
          // The token's other fields are its own expressions, such as its mask.
          const { token, identifier } = transform.options;
          const filled = substitution.json({ data: token.data, metadata: token.metadata }, path);
          writes.push((tx) => tokenize(tx, identifier, Object.assign({}, token, filled()), path));
        } else edits.push(prepareEdit(transform.type, transform, { substitution, budget, path }));
      }
      await substitution.load();

      const finish = () => edits.reduce((edited, edit) => edit(edited), message());
      if (writes.length === 0) return finish();
      return database.write(async (tx) => {
        for (const write of writes) await write(tx);
        return finish();
      });
    },
  };
}
