import type { ValueReference } from '@cloister/elements';
import { BRAND_CONSTANTS } from '../brand-constants.js';
import { printLiteral, type NameOf } from '../literal/print-literal.js';
import { TYPES, type FieldType } from '../setup.js';

const STAND_IN = {} as ValueReference;

/** The request that tokenizes a field of this type, with the code `element` in the field's place. */
export const printRequest = (type: FieldType, element: string): string =>
  printLiteral(TYPES[type].request(STAND_IN), (value) =>
    value === STAND_IN ? element : undefined,
  );

export const tokenTypeOf = (type: FieldType): string => TYPES[type].request(STAND_IN).type;

/** Prints the package's brands by their names, and adds those to `imports`. */
export const importingBrands =
  (imports: Set<string>): NameOf =>
  (value) => {
    const [name] = [...BRAND_CONSTANTS].find(([, constant]) => constant === value) ?? [];
    if (name) imports.add(name);
    return name;
  };
