/** Longer than the pause after which a `card` takes a number to have ended. */
export const PAUSE_MS = 750;

/** Keys, in which a comma is a pause, and what a `card` must show after them. */
export const TYPED_CARDS = [
  ['675964982648,08441230987', '6759 6498 2648 0844', '12/30', '987'],
  ['675964982648,0844987', '6759 6498 2648', '08/44', '987'],
  ['62000000000000051230123', '6200 0000 0000 0005', '12/30', '123'],
  ['63040000000000001230123', '6304 0000 0000 0000', '12/30', '123'],
  ['49176100000000000031230123', '4917 6100 0000 0000 003', '12/30', '123'],
  ['4242424242424242,1211230123', '4242 4242 4242 4242 121', '12/30', '123'],
  ['362272062716671230123', '3622 720627 1667', '12/30', '123'],
  ['3714496353984311230 1234', '3714 496353 98431', '12/30', '1234'],
  ['4242424242424242330123', '4242 4242 4242 4242', '03/30', '123'],
  ['4242 4242 4242 4242/1/30/123', '4242 4242 4242 4242', '01/30', '123'],
  ['5555555555554444\t1230\t123', '5555 5555 5555 4444', '12/30', '123'],
  ['4242424242424242,\t1230,\t123', '4242 4242 4242 4242', '12/30', '123'],
  ['4242424242424242121\t1230\t123', '4242 4242 4242 4242 121', '12/30', '123'],
];

/** Presses `keys` one by one through `press`, which takes a key's name. */
export async function typeWithPauses(keys, press) {
  for (const key of keys) {
    if (key === ',') await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    else await press(key === '\t' ? 'Tab' : key);
  }
}

export const CARD_INPUTS = ['cardNumber', 'expiry', 'cvv'];

/** Mounts a `card` with the id `card`, and returns its three inputs. */
export async function mountWholeCard(shop, options) {
  await shop.mount('card', 'card', options);
  return CARD_INPUTS.map((kind) => shop.input('card', kind));
}

export const valuesOf = (inputs) => Promise.all(inputs.map((input) => input.inputValue()));
