import { Cloister } from './cloister.js';
import { CloisterError } from './error.js';

const script = document.currentScript;
const scriptOrigin =
  script instanceof HTMLScriptElement && script.src ? new URL(script.src).origin : undefined;

const create: typeof Cloister = (publicKey, options) =>
  Cloister(publicKey, { ...options, url: options?.url ?? scriptOrigin });

Object.assign(window, { Cloister: Object.assign(create, { CloisterError }) });
