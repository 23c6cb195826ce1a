// What a browser loads from the vault: the frames, the SDK's and the checkout's scripts, and fonts.

export { composeBrowser, type BrowserOptions } from './compose.js';
export { readAssets } from './assets/assets.js';
export { READABLE_BY_ALL } from './assets/public-route.js';
