import { createFieldMethods, type Features, type OpenController } from '@cloister/field';
import type { FieldMethods } from '@cloister/protocol';
import { findDesks } from '../shared/handover.js';
import { servePage } from '../shared/serve-page.js';
import { readSettings } from '../shared/settings.js';
import { passFocusOn } from './frame-focus.js';
import { showInFrame, type Look } from './frame-stage.js';

/** Runs a field in this frame, for the page around it. */
export function serveField(open: OpenController, features: Features, look: Look): void {
  const { publicKey, binLength, translation } = readSettings();
  const methods = createFieldMethods(
    {
      ...features,
      binLength,
      translation,
      show: (...parts) => showInFrame(look, ...parts),
      notify: (event) => notify(event),
      findDesks: () => findDesks(publicKey),
    },
    open,
  );
  const notify = servePage<FieldMethods>(passFocusOn(methods));
}
