import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import type { CheckoutElement, SettingsOf } from '../tag-types/dom.js';
import { toAttributes } from './attributes.js';
import { listen, withoutHandlers, type Handlers } from './handlers.js';

type Settings = SettingsOf<'cloister-checkout'>;

/** The props of `Checkout`: the tag's settings, a handler for each event, and those of any element. */
export interface CheckoutProps extends Settings, Handlers, HTMLAttributes<CheckoutElement> {}

/** React 18 warns of a layout effect on a server. */
const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const neverChanges = () => (): void => undefined;

/** False on a server and while React hydrates that server's HTML. */
const useIsLive = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );

/** `<cloister-checkout>`: a whole card form, or the layout that its children give. */
export const Checkout: ForwardRefExoticComponent<CheckoutProps & RefAttributes<CheckoutElement>> =
  forwardRef<CheckoutElement, CheckoutProps>((props, ref) => {
    const { clientToken, startTimeout, challengeMode, messages, children, ...rest } = props;
    const isLive = useIsLive();
    const tag = useRef<CheckoutElement>(null);
    const handlers = useRef<Handlers>(props);
    useInsertionEffect(() => {
      handlers.current = props;
    });
    useImperativeHandle(ref, () => tag.current as CheckoutElement, []);

    // The token starts the tag, so it is in no HTML: no event can then come before its listener.
    useBrowserLayoutEffect(() => {
      if (!isLive || !tag.current) return;
      listen(tag.current, handlers);
      const settings: Record<keyof Settings, unknown> = {
        clientToken,
        startTimeout,
        challengeMode,
        messages,
      };
      Object.assign(tag.current, settings);
    });

    // Until its script has run, the tag would show all of its children, the thanks among them.
    const attributes = { ...toAttributes(withoutHandlers(rest)), ref: tag };
    return createElement('cloister-checkout', attributes, isLive ? children : null);
  });
Checkout.displayName = 'Checkout';
