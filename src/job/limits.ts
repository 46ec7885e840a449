/** Each is far above real use. Past one, the input is refused before any long work starts. */
export const LIMITS = {
  /** mm. */
  length: 100_000,
  /** mm: the narrowest flight, the smallest pitch and the smallest diameter. */
  feature: 0.1,
  parts: 100_000,
  /** Parts of one tapered flight, each of which is worked out and nested by itself. */
  taperedParts: 2000,
  /** The same, over all the flights of a job. Each takes about 55 kB. */
  taperedPartsInJob: 40_000,
  /** Over all the starts and screws of a job that asks for STL. */
  solidCoils: 2000,
  sheets: 10_000,
  /** Over all the parts of one flight. */
  pressLines: 100_000,
  /** Screws and sectors in a job, and so rows in an order list. */
  entries: 5000,
  /** In the list of one screw, and in a whole job. */
  sections: 200,
  sectionsInJob: 20_000,
  /** Notches and holes in one section, and in one that is tapered. */
  openings: 20_000,
  taperedOpenings: 2000,
  fileBytes: 32_000_000,
  /** Of a YAML or JSON job, which takes far more memory to read than a table or a report. */
  jobBytes: 1_000_000,
  /** Of the sheets in a workbook. */
  unpackedBytes: 64_000_000,
  /** Of any table, empty ones included: all that Excel can hold. */
  rows: 1_048_576,
  /** Characters in one line of a table. */
  line: 100_000,
  cells: 12_000_000,
  /** Levels of lists and groups in a job file. */
  depth: 16,
  /** In a job file, with its aliases unfolded. */
  jobValues: 500_000,
  /** Characters in a name. */
  name: 200,
  /** Characters in a number with its unit. */
  quantityText: 100,
} as const;

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
