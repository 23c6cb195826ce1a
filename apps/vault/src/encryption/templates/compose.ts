import type { Operation } from '../customer-keys/operation.js';
import { createTemplateChanges } from './changes.js';
import { createTemplateReader, type Dependencies, type TemplateReader } from './templates.js';
import { createTokenizing, type Tokenizing } from './tokenizing.js';

/** Tokenization by group and template name. */
export interface TemplateService extends Tokenizing {
  templates: TemplateReader;
  changes: Operation[];
}

export function createTemplateService(dependencies: Dependencies): TemplateService {
  return {
    templates: createTemplateReader(dependencies),
    changes: createTemplateChanges(dependencies),
    ...createTokenizing(dependencies),
  };
}
