import type {
  ElementKind,
  FieldDescription,
  FieldEvent,
  FrameOptions,
  OptionTable,
  Surroundings,
} from '@cloister/protocol';
import type { BinLength, FieldState, InputDefinitions, Words } from '@cloister/rules';
import type { FieldEditor, Navigation } from './field-editor.js';
import type { Field, Widget } from './field.js';
import type { InputView } from './input-view.js';
import type { Desk, Parcel } from './parcel.js';

/** What a frame document adds to the common core. Each ships only the code that its types need. */
export interface Features {
  optionTable: OptionTable;
  inputs: InputDefinitions;
  /** Checks what the shape of the options does not show. */
  findProblem: (options: FrameOptions) => string | undefined;
  createBrandIcon?: (field: Field) => Widget;
  createCodeHint?: (field: Field) => Widget;
  /** The markup of a network's icon. */
  drawNetwork?: (network: string) => string;
  addButtons?: (field: Field, view: InputView, notify: FieldEnvironment['notify']) => void;
  CardNavigation?: new (editor: FieldEditor) => Navigation;
}

/** Where a field is shown, and how it is dressed there. */
export interface Stage {
  adapt: (surroundings: Surroundings) => void;
  /** The options have changed. */
  restyle: () => void;
  /** The field has been redrawn. */
  arrange?: () => void;
}

/** What a field needs of the place where it runs: a frame, or the test kit. */
export interface FieldEnvironment extends Features {
  binLength: BinLength;
  translation: Words;
  /** Puts the field's element in a document. `read` takes in text that was set with no event. */
  show: (element: HTMLElement, field: Field, read: () => void, redraw: () => void) => Stage;
  notify: (event: FieldEvent) => void;
  /** The coordinators of this application on the page. */
  findDesks: () => Desk[];
}

/** Runs one element. The page's calls have been checked by the time they get here. */
export interface Controller {
  readonly field: Field;
  describe: () => FieldDescription;
  update: (changes: FrameOptions) => void;
  adapt: (surroundings: Surroundings) => void;
  focus: (input?: unknown) => void;
  blur: () => void;
  /** With no value, it empties the element. */
  fill: (value?: FrameOptions['value']) => void;
  validate: () => FieldState;
  pack: () => Parcel;
  setNetwork?: (network: unknown) => void;
}

export type OpenController = (
  type: ElementKind,
  options: FrameOptions,
  surroundings: Surroundings,
  environment: FieldEnvironment,
) => Controller;
