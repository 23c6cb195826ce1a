import { CloisterProvider } from '@cloister/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { fetchConfig } from '../shared/backend.js';
import { byId, messageOf } from '../shared/dom.js';
import { SaveCard } from './save-card.js';

const root = createRoot(byId('app'));

fetchConfig().then(
  ({ publicKey, vaultUrl }) =>
    root.render(
      <StrictMode>
        <CloisterProvider apiKey={publicKey} options={{ url: vaultUrl }}>
          <SaveCard />
        </CloisterProvider>
      </StrictMode>,
    ),
  (error: unknown) => root.render(<p role="alert">{messageOf(error)}</p>),
);
