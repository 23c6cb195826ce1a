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

/** One line of a `.log`. */
export function logEntry(name: string, source: string, detail: object): HTMLElement {
  const item = document.createElement('li');
  item.dataset.event = name;
  item.append(withText('strong', name), withText('span', source));
  const facts = Object.entries(detail).map(
    ([key, value]) => `${key}:\u00a0${typeof value === 'function' ? 'ƒ' : JSON.stringify(value)}`,
  );
  if (facts.length > 0) item.append(withText('div', facts.join(', ')));
  return item;
}

/** Lists every event of an element, newest first. */
export function logEvents(element: Pick<CloisterElement, 'on'>, list: HTMLElement): void {
  for (const name of EVENT_NAMES) {
    element.on(name, ({ detail: { elementType, elementId, timestamp, ...rest } }) => {
      const item = logEntry(name, elementType, rest);
      item.title = `${elementId} at ${new Date(timestamp).toLocaleTimeString()}`;
      list.prepend(item);
    });
  }
}
