import { basename } from 'node:path';
import { prepareWorkspace } from './setup/workspace.js';

// npm runs this to build a dependency that comes from git. pnpm runs it after every install,
// including the one that prepareWorkspace starts.
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) prepareWorkspace();
