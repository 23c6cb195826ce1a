import { defineConfig } from 'vite';
import { libraryBuild } from '../../scripts/packaging/library-build.js';

export default defineConfig({ build: libraryBuild(import.meta.dirname) });
