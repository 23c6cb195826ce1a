import type { FieldType, OptionsOf, TokenOptions } from './options.js';
import type { CloisterFieldElement, CloisterTokenElement } from './tags.js';

type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

type Capitalized<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Capitalized<Rest>}`
  : Capitalize<Name>;

/** How an attribute's text spells a value of this kind. */
type AsText<Value> = Value extends string
  ? never
  : Value extends number
    ? `${number}`
    : Value extends boolean
      ? `${Value}` | ''
      : Value extends RegExp
        ? `/${string}/${string}`
        : Value extends readonly unknown[]
          ? `[${string}]`
          : Value extends object
            ? `{${string}}`
            : never;

/** `maxLength`, `max-length` and `maxlength`, each with a value or with its text. */
type AllSpellings<Options> = {
  [Name in keyof Options & string as Name | Dashed<Name> | Lowercase<Name>]?:
    Options[Name] | AsText<Options[Name]>;
};

/** Neither framework's own list can be imported, as a page has at most one of the two. */
interface CommonAttributes {
  id?: string;
  class?: unknown;
  style?: unknown;
  title?: string;
  lang?: string;
  dir?: 'ltr' | 'rtl' | 'auto';
  slot?: string;
  part?: string;
  hidden?: boolean;
  inert?: boolean;
  autofocus?: boolean;
  tabindex?: number | `${number}`;
  role?: string;
  disabled?: boolean | '' | 'disabled';
  form?: string;
}

type FieldAttributes = CommonAttributes &
  AllSpellings<{ ariaLabelledby: string; ariaDescribedby: string }> &
  { [Type in FieldType]: { type: Type } & AllSpellings<OptionsOf<Type>> }[FieldType];

type TokenAttributes = CommonAttributes &
  AllSpellings<TokenOptions> & { name: string; type: string };

type Events = HTMLElementEventMap;

type VueListeners = {
  [Name in keyof Events as `on${Capitalized<Name>}`]?: (event: Events[Name]) => void;
};

type VueTag<Tag, Attributes> = new () => Tag & {
  $props: Attributes & VueListeners & { key?: PropertyKey; ref?: unknown; ref_for?: boolean };
};

type SvelteTag<Attributes> = Attributes & {
  [Name in keyof Events as `on${Name}` | `on:${Name}`]?: (event: Events[Name]) => void;
} & { [other: `${'data' | 'aria'}-${string}` | symbol]: unknown };

// @ts-expect-error Vue is not installed here. In the built declarations, that is no error.
declare module 'vue' {
  interface GlobalComponents {
    'cloister-field': VueTag<CloisterFieldElement, FieldAttributes>;
    'cloister-token': VueTag<CloisterTokenElement, TokenAttributes>;
  }
}

declare global {
  // Svelte's checker looks its tags up here.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace svelteHTML {
    interface IntrinsicElements {
      'cloister-field': SvelteTag<FieldAttributes>;
      'cloister-token': SvelteTag<TokenAttributes>;
    }
  }
}
