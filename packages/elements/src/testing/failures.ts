import { FrameError } from '@cloister/field';
import type { ErrorCode, Failure } from '@cloister/protocol';

/** An error's code, or its code with any of `message`, `status` and `validationErrors`. */
export type SimulatedFailure = ErrorCode | (Partial<Failure> & Pick<Failure, 'code'>);

/** Failures that a test has asked for, each to happen once. */
export class FailureQueue {
  readonly #failures: Failure[] = [];

  add(given: SimulatedFailure): void {
    const failure = typeof given === 'string' ? { code: given } : given;
    this.#failures.push({ message: `A simulated ${failure.code}.`, ...failure });
  }

  throwNext(): void {
    const failure = this.#failures.shift();
    if (failure) throw new FrameError(failure);
  }
}
