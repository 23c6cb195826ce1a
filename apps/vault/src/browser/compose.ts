import type { Access } from '../access/index.js';
import type { Platform } from '../platform/index.js';
import type { Assets } from './assets/assets.js';
import { fontRoutes } from './fonts/routes.js';
import { frameRoutes } from './frames/routes.js';
import { scriptRoutes } from './scripts/routes.js';
import { openScripts, PINNABLE } from './scripts/scripts.js';

export interface BrowserOptions {
  assets: Assets;
  /** Where the operator puts fonts for the fields. It need not exist. */
  fontsFolder: string;
}

export async function composeBrowser(
  { platform, access }: { platform: Platform; access: Access },
  { assets, fontsFolder }: BrowserOptions,
): Promise<void> {
  const { server, database, now } = platform;
  frameRoutes(server, access.identify, assets);
  for (const kind of PINNABLE) scriptRoutes(server, await openScripts(database, kind, assets, now));
  fontRoutes(server, fontsFolder);
}
