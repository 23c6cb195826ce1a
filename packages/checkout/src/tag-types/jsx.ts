// A user may have no React, or none of its types. Only this form of comment reaches the declarations.
/* eslint-disable @typescript-eslint/ban-ts-comment */
/** @ts-ignore */
import type * as React from 'react';
import type { SettingsOf, Tags } from './dom.js';

type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

/** React 18 writes `false` as the text "false", which would turn a flag on. */
type Written<Value> = Value extends false
  ? never
  : Value extends number
    ? Value | `${number}`
    : Value;

/**
 * `messages` is left out: React 18 would write an object as "[object Object]", and React 19 would
 * give the property its JSON unparsed.
 */
type OwnAttributes<Settings> = {
  [Name in Exclude<keyof Settings, 'messages'> as Dashed<Name>]?: Written<Settings[Name]>;
} & {
  /** React 18 does not turn `className` into this on a custom element. */
  class?: string;
};

type JsxTags = {
  [Name in keyof Tags]: React.HTMLAttributes<Tags[Name]> &
    React.RefAttributes<Tags[Name]> &
    OwnAttributes<SettingsOf<Name>>;
};

/** @ts-ignore */
declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface IntrinsicElements extends JsxTags {}
  }
}
