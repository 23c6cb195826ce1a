import type { FieldValues } from '@cloister/rules';

/** What a field hands to the coordinator. */
export interface Parcel {
  values: FieldValues;
  /** Changes with every edit, so requests can be compared without comparing values. */
  revision: string;
}

export type Receiver = (ticket: string, index: number, parcel: Parcel) => void;
