/** Puts a message in a `.status` line. */
export function showStatus(
  line: HTMLElement,
  kind: 'success' | 'failure' | 'none',
  message = '',
): void {
  line.dataset.kind = kind;
  line.textContent = message;
}
