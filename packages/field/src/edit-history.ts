import type { EditKind } from '@cloister/rules';

const MOST_STEPS = 100;

/** The texts of a field's inputs, and the selection in the one with this index. */
export interface Snapshot {
  texts: string[];
  index: number;
  start: number;
  end: number;
}

export type Direction = 'undo' | 'redo';

/** A field's undo history. The browser empties its own whenever a script reformats the text. */
export class EditHistory {
  readonly #steps: Record<Direction, Snapshot[]> = { undo: [], redo: [] };
  /** What the last edit was and left. Another of its kind from there joins its step. */
  #lastEdit = '';

  record(kind: EditKind, before: Snapshot, after: Snapshot): void {
    const { undo } = this.#steps;
    if (kind === 'replace' || JSON.stringify([kind, before]) !== this.#lastEdit) undo.push(before);
    this.#lastEdit = JSON.stringify([kind, after]);
    this.#steps.undo = undo.slice(-MOST_STEPS);
    this.#steps.redo = [];
  }

  /** The snapshot to go to from `current`, if there is one. */
  go(direction: Direction, current: Snapshot): Snapshot | undefined {
    const step = this.#steps[direction].pop();
    if (step) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(current);
    this.#lastEdit = '';
    return step;
  }
}

/** The menu's commands come as input types, but only while the browser has a history of its own. */
export function directionOf(event: Partial<KeyboardEvent & InputEvent>): Direction | undefined {
  const { key = '', code = '', inputType } = event;
  if (inputType === 'historyUndo') return 'undo';
  if (inputType === 'historyRedo') return 'redo';
  // A layout with no Latin letters has its shortcuts where a US one does.
  const letter = (/^[ -~]$/.test(key) ? key : code.slice(3)).toLowerCase();
  if (event.altKey || !(event.ctrlKey || event.metaKey)) return undefined;
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey ? 'redo' : undefined;
}
