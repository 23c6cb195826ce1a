import { runChallenge, showChallenge } from './challenge/index.js';
import './index.js';

Object.assign(globalThis, { CloisterCheckout: { runChallenge, showChallenge } });
