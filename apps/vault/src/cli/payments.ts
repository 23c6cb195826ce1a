import type { Command } from 'commander';
import { OPERATOR } from '../access/index.js';
import { paymentListingSchema, settlementSchema } from '../payments/index.js';
import { lowerUuid, parseInput, patiently } from '../platform/index.js';
import { runAsOperator } from './operator.js';

/** Commander's options, under the names of the API's fields. */
function fieldsOf(options: object): object {
  const toSnakeCase = (name: string) => name.replace(/[A-Z]/g, (it) => `_${it.toLowerCase()}`);
  return Object.fromEntries(Object.entries(options).map(([name, it]) => [toSnakeCase(name), it]));
}

/** Adds the subcommands of `cloister payments`. */
export function addPaymentCommands(parent: Command): void {
  parent
    .command('list')
    .description("list every application's payments, newest first")
    .option('--status <statuses...>', 'pending, authorized, declined or failed')
    .option('--order-id <id>', 'only those of this order')
    .option('--customer-id <id>', 'only those of this customer')
    .option('--start-date <time>', 'only those from this date or time on')
    .option('--end-date <time>', 'only those before this date or time')
    .option('--size <count>', 'how many to list, up to 100')
    .option('--start <cursor>', 'the "next" of an earlier list')
    .action((options: object) => {
      const listing = parseInput(paymentListingSchema, fieldsOf(options));
      return runAsOperator(({ payments: { payments } }) => payments.list(OPERATOR, listing));
    });

  parent
    .command('settle <payment-id>')
    .description('record the outcome that the processor shows for a pending payment')
    .requiredOption('--status <status>', 'authorized, declined or failed')
    .option('--processor-reference <id>', "the processor's id for the payment")
    .option('--network-transaction-id <id>', "the card network's id, if it is authorized")
    .option('--failure-code <code>', 'why it was declined or failed, such as insufficient_funds')
    .action((id: string, options: object) => {
      const settlement = parseInput(settlementSchema, fieldsOf(options));
      return runAsOperator(({ payments: { payments }, platform: { database } }) => {
        const work = payments.settle(OPERATOR, lowerUuid(id), settlement);
        return patiently(() => database.write(work));
      });
    });
}
