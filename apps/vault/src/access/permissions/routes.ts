import { z } from 'zod';
import type { Server } from '../../platform/index.js';
import {
  APPLICATION_TYPES,
  describePermission,
  PERMISSIONS,
  permissionsFor,
} from './permissions.js';

const querystring = z.strictObject({ application_type: z.enum(APPLICATION_TYPES).optional() });

export function permissionRoutes(server: Server): void {
  server.get('/permissions', { schema: { querystring } }, ({ query: { application_type } }) =>
    (application_type ? permissionsFor(application_type) : PERMISSIONS).map(describePermission),
  );
}
