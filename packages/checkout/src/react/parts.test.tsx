import { render } from '@testing-library/react';
import { createRef, type ReactNode } from 'react';
import { expect, it } from 'vitest';
import * as components from './index.js';

const { Checkout, ...parts } = components;
const { InputCardHolderName, VaultManager } = parts;

/** Renders one part in a checkout. `show` renders it again with other props. */
function renderPart(part: ReactNode) {
  const { container, rerender } = render(part, { wrapper: Checkout });
  return { tag: container.querySelector('cloister-checkout > *') as HTMLElement, show: rerender };
}

it.each(Object.entries(parts))('%s is the tag of that name, and its ref', (name, Part) => {
  const ref = createRef<HTMLElement>();
  const { tag } = renderPart(<Part ref={ref} />);
  expect(tag.localName).toBe(`cloister${name.replaceAll(/[A-Z]/g, '-$&').toLowerCase()}`);
  expect(tag.shadowRoot).not.toBeNull();
  expect(ref.current).toBe(tag);
  expect(Part.displayName).toBe(name);
});

it.each([
  ['hideLabel', InputCardHolderName],
  ['hidden', InputCardHolderName],
  ['hideSubmit', VaultManager],
])('%s is on only while it is true', (name, Part) => {
  const { tag, show } = renderPart(<Part {...{ [name]: false }} />);
  expect(tag[name]).toBeFalsy();
  for (const value of [true, false, true, undefined]) {
    show(<Part {...{ [name]: value }} />);
    expect(Boolean(tag[name])).toBe(Boolean(value));
  }
});

it('a name is required only if its prop is true', () => {
  for (const required of [true, false]) {
    const { tag } = renderPart(<InputCardHolderName required={required} />);
    expect(tag.hasAttribute('required')).toBe(required);
  }
});

it.each(['label', 'placeholder', 'className', 'id', 'slot', 'lang', 'title'])(
  '%s is set, changed and taken away',
  (name) => {
    const { tag, show } = renderPart(<InputCardHolderName {...{ [name]: 'first' }} />);
    expect(tag[name]).toBe('first');
    show(<InputCardHolderName {...{ [name]: 'second' }} />);
    expect(tag[name]).toBe('second');
    show(<InputCardHolderName />);
    expect(tag[name] ?? '').toBe('');
  },
);

it('ARIA and data attributes spell out true and false', () => {
  const { tag } = renderPart(<VaultManager aria-busy data-open={false} />);
  expect([tag.getAttribute('aria-busy'), tag.dataset.open]).toEqual(['true', 'false']);
});
