import { inherited } from '../element/container.js';

/**
 * A member of a node that may be a form, where a control named `lang`, `submit` or `matches` hides
 * the form's own. The tags read nothing from a form in any other way. A method comes bound.
 */
export function builtIn<Owner extends Node, Name extends keyof Owner>(
  node: Owner,
  name: Name,
): Owner[Name] {
  const member = inherited(node, name);
  return typeof member === 'function' ? (member.bind(node) as Owner[Name]) : member;
}
