export { drawMark } from './draw-mark.js';
export { PLAIN_CARD } from './plain-card.js';
