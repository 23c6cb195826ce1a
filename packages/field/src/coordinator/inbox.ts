import type { Parcel } from '../parcel.js';

/** Parcels that no request comes for, such as those meant for another instance, are dropped. */
const KEEP_MS = 30_000;

/** Holds fields' values from their handover until their request arrives. */
export class Inbox {
  readonly #deliveries = new Map<
    string,
    { parcels: Parcel[]; timer: ReturnType<typeof setTimeout> }
  >();

  put(ticket: string, index: number, parcel: Parcel): void {
    const delivery = this.#deliveries.get(ticket) ?? {
      parcels: [],
      timer: setTimeout(() => this.take(ticket), KEEP_MS),
    };
    delivery.parcels[index] = parcel;
    this.#deliveries.set(ticket, delivery);
  }

  take(ticket: string): Parcel[] {
    const delivery = this.#deliveries.get(ticket);
    this.#deliveries.delete(ticket);
    clearTimeout(delivery?.timer);
    return delivery?.parcels ?? [];
  }
}
