import type { CloisterTokenElement } from '@cloister/elements/form';

// Angular's compiler takes a tag's type and its events' types from these same two maps.
export const token: CloisterTokenElement = document.createElement('cloister-token');
token.addEventListener('cloister-token', ({ detail }) => detail.card?.last4);

const field = document.createElement('cloister-field');
field.cardBrands = ['visa'];
// @ts-expect-error There is no such type.
field.type = 'cardNumbr';
// @ts-expect-error The id is the vault's to give.
token.value = 'id';
