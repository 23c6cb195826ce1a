import { defineTags } from './define-tags.js';
import './types/frameworks.js';

export type { CloisterFieldElement, CloisterTokenElement } from './types/tags.js';

defineTags();
