import type { FieldError } from '@cloister/elements';
import type { ReactElement, ReactNode } from 'react';

interface ControlProps {
  id: string;
  label: string;
  error: FieldError | null;
  children: ReactNode;
}

/** A field with its label and its error. */
export function Control({ id, label, error, children }: ControlProps): ReactElement {
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      {children}
      <p className="error">{error?.message}</p>
    </div>
  );
}
