import { readOptions, readType } from './element/element-options.js';
import { frameStyle, rowsOf, stackWidthOf } from './frames/frame-style.js';
import { DEFAULT_TITLE, fieldAttributes } from './frames/iframes.js';
import { readVault } from './frames/vault-address.js';
import { readInstanceOptions } from './instance-options.js';
import type { ElementType, ElementTypeMap } from './types/elements.js';
import type { CloisterOptions } from './types/instance.js';

/** The attributes of an `<iframe>` that `mount()` adopts. */
export interface ServerFrame {
  src: string;
  sandbox: string;
  allow: string;
  title: string;
  /** CSS values by camel-case property, for a quiet box of the field's size. */
  style: Record<string, string>;
}

/**
 * The frame that an element with these options has, for a server to write into its container. It
 * takes the arguments of `Cloister()` and then those of `createElement()`, and needs no DOM.
 */
export function serverFrame<Type extends ElementType>(
  publicKey: string,
  instanceOptions: CloisterOptions | undefined,
  elementType: Type,
  elementOptions?: ElementTypeMap[Type]['options'],
): ServerFrame {
  const instance = readInstanceOptions(instanceOptions);
  const type = readType(elementType);
  const shape = { type, options: readOptions(type, elementOptions) };
  const style = frameStyle(shape, [instance.theme ?? {}], rowsOf(shape, Infinity), true);
  const stackWidth = stackWidthOf(shape);
  // A server knows no width. A margin can follow it, and keeps the room for a second row.
  if (stackWidth)
    style.margin = `0 0 clamp(0px, (${stackWidth}px - 100%) * 9999, ${style.height ?? ''})`;
  return {
    ...fieldAttributes(readVault(publicKey, instance), shape),
    title: shape.options.title ?? DEFAULT_TITLE,
    style,
  };
}
