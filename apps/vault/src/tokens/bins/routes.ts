import { z } from 'zod';
import { digitText, repeatWhileServing, type Server } from '../../platform/index.js';
import type { Bins } from './bins.js';
import { cardDetails } from './card-details.js';
import { cardDetailsSchema } from './present.js';

const REFRESH_MS = 1_000;

const querystring = z.strictObject({
  bin: digitText(/^\d{6}$/, "Must be a card's first 6 digits."),
});

export function binRoutes(server: Server, bins: Bins): void {
  server.get(
    '/enrichments/card-details',
    { schema: { querystring, response: { 200: cardDetailsSchema } } },
    ({ caller, query }) => cardDetails(bins, caller, query.bin),
  );
}

/** Loads the ranges before the first request, and follows imports until the server closes. */
export function followImports(server: Server, bins: Bins): void {
  const refresh = () => bins.refresh();
  server.addHook('onReady', refresh);
  repeatWhileServing(server, refresh, REFRESH_MS, 'Following BIN imports failed');
}
