// Gets in one apt call what the test scripts would install one by one. Where it cannot, each of
// them says what it lacks.
import { missingChromiumPackages } from './setup/chromium.js';
import { ENGINES, missingEnginePackages } from './setup/engines.js';
import { findPostgres } from './setup/postgres.js';
import { installSystemPackages } from './setup/system.js';

const missing = [
  ...missingChromiumPackages(),
  ...missingEnginePackages(ENGINES),
  ...(findPostgres() ? [] : ['postgresql']),
];
if (missing.length > 0) installSystemPackages(missing);
