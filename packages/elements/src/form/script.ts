import { defineTags } from './define-tags.js';
import { defaults } from './tags/live-instance.js';

const { src } = (document.currentScript ?? {}) as { src?: string };
if (src) defaults.url = new URL(src).origin;

defineTags();
