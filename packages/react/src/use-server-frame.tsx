import { serverFrame, type CloisterElement } from '@cloister/elements';
import { useContext, useState, useSyncExternalStore, type ReactElement } from 'react';
import { FirstSettingsContext } from './context.js';
import { optionsOf } from './element-props.js';

const neverChanges = () => (): void => undefined;

/**
 * The element's frame, on a server and in the render that hydrates its HTML. The browser then loads
 * it before any script has run. It never changes, so React leaves it to the SDK from there on.
 */
export function useServerFrame(type: CloisterElement['type'], props: object): ReactElement | null {
  const settings = useContext(FirstSettingsContext);
  const isFromServer = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const [frame] = useState(() => {
    if (!isFromServer || !settings) return null;
    const { fixed, updatable } = optionsOf(props);
    try {
      const options = { ...fixed, ...updatable };
      const attributes = serverFrame(settings.apiKey, settings.options, type, options);
      return <iframe {...attributes} suppressHydrationWarning />;
    } catch {
      // The provider or the mount reports what is wrong, once it runs in the browser.
      return null;
    }
  });
  return frame;
}
