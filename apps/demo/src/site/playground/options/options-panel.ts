import { byId } from '../../shared/dom.js';
import type { FieldType } from '../setup.js';
import type { ControlSpec } from './control-spec.js';
import { createControl, type Control } from './create-control.js';
import { ELEMENT_CONTROLS, isFixed } from './element-controls.js';
import { INSTANCE_CONTROLS } from './instance-controls.js';

type OnEdit = (control: Control) => void;

/** Controls of one shape go together, so that the grid has no holes. */
const ORDER: Record<ControlSpec['kind'], number> = {
  text: 0,
  number: 0,
  choice: 1,
  literal: 2,
  flag: 3,
};

function fill(id: string, controls: Control[]): void {
  byId(id).replaceChildren(...controls.map(({ row }) => row));
}

export function showElementControls(type: FieldType, onEdit: OnEdit): void {
  const controls = Object.entries(ELEMENT_CONTROLS[type])
    .sort(([, one], [, other]) => ORDER[one.kind] - ORDER[other.kind])
    .map(([name, spec]) => createControl({ scope: 'element', name }, spec, onEdit));
  const updatable = controls.filter(({ name }) => !isFixed(name));
  const fixed = controls.filter(({ name }) => isFixed(name));
  fill('updatable-options', updatable);
  fill('fixed-options', fixed);
}

export function showInstanceControls(onEdit: OnEdit): void {
  const controls = Object.entries(INSTANCE_CONTROLS).map(([name, spec]) =>
    createControl({ scope: 'instance', name }, spec, onEdit),
  );
  fill('instance-options', controls);
}
