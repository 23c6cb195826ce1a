import type { Parcel } from '@cloister/field';

/** Parcels that no request comes for, such as those meant for another instance, are dropped. */
const KEEP_MS = 30_000;

/** Holds fields' values from their handover until their request arrives. */
export class Inbox {
  readonly #parcels = new Map<string, Parcel[]>();

  put(ticket: string, index: number, parcel: Parcel): void {
    let parcels = this.#parcels.get(ticket);
    if (!parcels) {
      parcels = [];
      this.#parcels.set(ticket, parcels);
      setTimeout(() => this.#parcels.delete(ticket), KEEP_MS);
    }
    parcels[index] = parcel;
  }

  take(ticket: string): Parcel[] {
    const parcels = this.#parcels.get(ticket) ?? [];
    this.#parcels.delete(ticket);
    return parcels;
  }
}
