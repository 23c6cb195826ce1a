import { prepareWorkspace } from './setup/workspace.js';

prepareWorkspace();
