/** Fills a radio group with the keys of a table, and returns what reads the chosen one. */
export function createChoices<Key extends string>(
  group: HTMLElement,
  table: Record<Key, unknown>,
  initial: NoInfer<Key>,
  onChoose: () => void,
): () => Key {
  let chosen = initial;
  for (const key of Object.keys(table) as Key[]) {
    const radio = document.createElement('input');
    Object.assign(radio, { type: 'radio', name: group.id, checked: key === initial });
    radio.addEventListener('change', () => {
      chosen = key;
      onChoose();
    });
    group.appendChild(document.createElement('label')).append(radio, key);
  }
  return () => chosen;
}
