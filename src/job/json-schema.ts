import type { OptionTable } from './option-table.js';
import { ALL_OPTIONS, ITEM_OPTIONS, JOB_VERSION, STOCK_OPTIONS } from './options.js';

type Schema = Readonly<Record<string, unknown>>;

function objectSchema(table: OptionTable, more: Schema = {}): Schema {
  const properties = Object.entries(table).map(([key, option]) => [
    key,
    { title: option.label, description: option.help, ...option.kind.schema, default: option.default },
  ]);
  return { type: 'object', properties: { ...more, ...Object.fromEntries(properties) }, additionalProperties: false };
}

/** The JSON Schema of a job file. It requires no dimension, since an entry may inherit it or a flag supply it. */
export function jobSchema(): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'flightcut job',
    description: 'Top-level values are defaults for every screw and sector. A length may carry its unit, as in "9in".',
    ...objectSchema(ALL_OPTIONS, {
      $schema: { type: 'string' },
      version: { const: JOB_VERSION },
      screws: { type: 'array', items: objectSchema(ITEM_OPTIONS.screws) },
      sectors: { type: 'array', items: objectSchema(ITEM_OPTIONS.sectors) },
      stock: { type: 'array', items: { ...objectSchema(STOCK_OPTIONS), required: ['size'] } },
      source: { type: 'object', description: 'Where the entries of an order list were read from. It changes no part.' },
    }),
  };
}
