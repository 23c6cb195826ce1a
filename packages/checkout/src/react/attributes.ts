/** The props whose attributes have other names. React 18 renames none on a custom element. */
const NAMES: Partial<Record<string, string>> = {
  className: 'class',
  hideLabel: 'hide-label',
  hideSubmit: 'hide-submit',
  // React 19 would set these as properties, and to "undefined" when the prop goes. HTML ignores case.
  id: 'ID',
  lang: 'LANG',
  slot: 'SLOT',
  tabIndex: 'tabindex',
  title: 'TITLE',
};

/** These attributes hold the word "true" or "false". Any other is on by being there. */
const SPELT_OUT = /^(aria|data)-/;

/** Props as React 18 and 19 must be given them to write the same attributes on a custom element. */
export function toAttributes(props: object): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const [prop, value] of Object.entries<unknown>({ ...props })) {
    const name = NAMES[prop] ?? prop;
    if (typeof value === 'boolean' && SPELT_OUT.test(name)) attributes[name] = String(value);
    else if (value !== false && value != null) attributes[name] = value;
  }
  return attributes;
}
