import { z } from 'zod';
import type { Server } from '../../platform/index.js';
import {
  APPLICATION_TYPES,
  describePermission,
  PERMISSIONS,
  permissionsFor,
} from './permissions.js';
import { permissionSchema } from './rules.js';

const querystring = z.strictObject({ application_type: z.enum(APPLICATION_TYPES).optional() });

const infoSchema = z
  .object({
    type: permissionSchema,
    description: z.string(),
    application_types: z.array(z.enum(APPLICATION_TYPES)),
  })
  .meta({ id: 'PermissionInfo' });

export function permissionRoutes(server: Server): void {
  server.get(
    '/permissions',
    { schema: { querystring, response: { 200: z.array(infoSchema) } } },
    ({ query: { application_type } }) =>
      (application_type ? permissionsFor(application_type) : PERMISSIONS).map(describePermission),
  );
}
