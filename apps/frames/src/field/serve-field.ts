import { createFieldMethods, type Features, type OpenController } from '@cloister/field';
import type { FieldMethods, PageMethods } from '@cloister/protocol';
import { ENGLISH } from '@cloister/rules';
import { findDesks } from '../shared/handover.js';
import { servePage } from '../shared/serve-page.js';
import { readSettings } from '../shared/settings.js';
import { showInFrame, type Look } from './frame-stage.js';
import { withLateFocus } from './late-focus.js';

/** Runs a field in this frame, for the page around it. */
export function serveField(open: OpenController, features: Features, look: Look): void {
  const { publicKey, binLength, translation = ENGLISH } = readSettings();
  const methods = createFieldMethods(
    {
      ...features,
      binLength,
      translation,
      show: (...parts) => showInFrame(look, ...parts),
      notify(event) {
        // The call fails only once the page has let go of this frame.
        page.then((peer) => peer.notify(event)).catch(() => undefined);
      },
      findDesks: () => findDesks(publicKey),
    },
    open,
  );
  const page: Promise<PageMethods> = servePage<FieldMethods>(withLateFocus(methods));
}
