import type { FrameOptions } from '@cloister/protocol';
import type { FieldModel } from '@cloister/rules';

export type Field = FieldModel<FrameOptions>;

/** Something beside an input that is redrawn whenever the field is. */
export interface Widget {
  element: HTMLElement;
  render: () => void;
}
