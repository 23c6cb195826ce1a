import { fetchConfig } from '../shared/backend.js';
import { byId, messageOf } from '../shared/dom.js';
import { showStatus } from '../shared/status.js';
import type { LiveField } from './live-field.js';
import { Playground } from './playground.js';

const started = fetchConfig().then(
  (config) => new Playground(config),
  (error: unknown) => showStatus(byId('status'), 'failure', messageOf(error)),
);

function run(action: (field: LiveField) => unknown): void {
  void started.then((playground) => playground?.run(action));
}

async function tokenize(field: LiveField): Promise<void> {
  const output = byId('token');
  output.hidden = true;
  const token = await field.tokenize();
  output.textContent = JSON.stringify(token, null, 2);
  output.hidden = false;
  showStatus(byId('status'), 'success', `Created token ${token.id}.`);
}

byId('stage').addEventListener('submit', (event) => {
  event.preventDefault();
  run(tokenize);
});

for (const method of ['validate', 'clear', 'focus'] as const)
  byId(method).addEventListener('click', () => run(({ element }) => element[method]()));
