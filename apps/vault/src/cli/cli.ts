#!/usr/bin/env node
import { SetupError, VaultError } from '../platform/index.js';
import { createProgram } from './program.js';

try {
  await createProgram().parseAsync();
} catch (error) {
  if (!(error instanceof SetupError || error instanceof VaultError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
