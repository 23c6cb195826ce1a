import type { FrameOptions } from '@cloister/protocol';
import type { FieldModel, RulesByKind } from '@cloister/rules';
import type { InputView } from './input-view.js';

export type Field = FieldModel<FrameOptions>;

/** Something beside an input that is redrawn whenever the field is. */
export interface Widget {
  element: HTMLElement;
  render: () => void;
}

/** What a frame document adds to the common core. Each ships only the code that its types need. */
export interface Features {
  rules: RulesByKind;
  /** Checks what the shape of the options does not show. */
  findProblem: (options: FrameOptions) => string | undefined;
  createBrandIcon?: (field: Field) => Widget;
  linkCardInputs?: (field: Field, views: readonly InputView[]) => void;
}
