import type { OpenController } from '../features.js';
import { misconfigured } from '../frame-error.js';
import { CardDisplay } from './card-display.js';
import { CopyButton } from './copy-button.js';

/** Opens an element that shows or copies a value. */
export const openDisplay: OpenController = (type, options, surroundings, environment) => {
  // Revealed values are handed out by type, so a controller must be what its type says.
  if (type !== 'cardDisplay' && type !== 'copyButton')
    throw misconfigured('This frame has no such element.');
  const controller = new (type === 'cardDisplay' ? CardDisplay : CopyButton)(options, environment);
  controller.adapt(surroundings);
  controller.update({});
  return controller;
};
