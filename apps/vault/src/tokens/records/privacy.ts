import { z } from 'zod';

export const privacySchema = z
  .strictObject({
    classification: z.enum(['general', 'bank', 'pci', 'pii']).nullish(),
    impact_level: z.enum(['low', 'moderate', 'high']).nullish(),
    restriction_policy: z.enum(['mask', 'redact']).nullish(),
  })
  .meta({ id: 'Privacy' });

/** An older way to choose a container, and to hide a token from masked readers. */
export type Privacy = z.output<typeof privacySchema>;

/** The container that `privacy` names, if it names one. The type's own fills in the other half. */
export function containerFor(
  privacy: Privacy | null | undefined,
  typeContainer: string,
): string | undefined {
  if (!privacy?.classification && !privacy?.impact_level) return undefined;
  const [, classification = '', impact = ''] = typeContainer.split('/');
  return `/${privacy.classification ?? classification}/${privacy.impact_level ?? impact}/`;
}
