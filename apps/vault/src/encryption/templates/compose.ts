import { createTemplates, type Dependencies, type Templates } from './templates.js';
import { createTokenizing, type Tokenizing } from './tokenizing.js';

/** Tokenization by group and template name. */
export interface TemplateService extends Tokenizing {
  templates: Templates;
}

export function createTemplateService(dependencies: Dependencies): TemplateService {
  return { templates: createTemplates(dependencies), ...createTokenizing(dependencies) };
}
