import type { CloisterElement } from '@cloister/elements';
import { withText } from './dom.js';

const EVENT_NAMES = [
  'ready',
  'change',
  'focus',
  'blur',
  'keydown',
  'copy',
  'networkChanged',
  'error',
] as const;

/** Lists every event of an element, newest first. */
export function logEvents(element: Pick<CloisterElement, 'on'>, list: HTMLElement): void {
  for (const name of EVENT_NAMES) {
    element.on(name, ({ detail: { elementType, elementId, timestamp, ...rest } }) => {
      const item = document.createElement('li');
      item.dataset.event = name;
      item.title = `${elementId} at ${new Date(timestamp).toLocaleTimeString()}`;
      item.append(withText('strong', name), withText('span', elementType));
      const facts = Object.entries(rest).map(
        ([key, value]) => `${key}:\u00a0${JSON.stringify(value)}`,
      );
      if (facts.length > 0) item.append(withText('div', facts.join(', ')));
      list.prepend(item);
    });
  }
}
