import type { OptionTable } from './option-table.js';
import { ALL_OPTIONS, ITEM_OPTIONS, JOB_VERSION, SECTION_OPTIONS, STOCK_OPTIONS } from './options.js';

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
  const sections = {
    type: 'array',
    description: 'The stretches of a screw, in order',
    items: objectSchema(SECTION_OPTIONS),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'flightcut job',
    description: 'Top-level values are defaults for every screw and sector. A length may carry its unit, as in "9in".',
    ...objectSchema(ALL_OPTIONS, {
      $schema: { type: 'string' },
      version: { const: JOB_VERSION },
      sections,
      screws: { type: 'array', items: objectSchema(ITEM_OPTIONS.screws, { sections }) },
      sectors: { type: 'array', items: objectSchema(ITEM_OPTIONS.sectors) },
      stock: { type: 'array', items: { ...objectSchema(STOCK_OPTIONS), required: ['size'] } },
      source: { type: 'object', description: 'Where the entries of an order list were read from. It changes no part.' },
    }),
  };
}
