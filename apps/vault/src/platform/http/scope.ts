import type { Server } from './server.js';

/** Lets `addRoutes` add hooks and parsers that hold for its own routes alone. */
export function inScope(server: Server, addRoutes: (scope: Server) => void): void {
  server.register((scope: Server, _options, done) => {
    addRoutes(scope);
    done();
  });
}
