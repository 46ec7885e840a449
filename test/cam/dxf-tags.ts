// Checks a DXF file from its raw tags, against the least that AutoCAD is documented to need.

type Tags = [code: number, value: string][];

const TABLES = {
  VPORT: ['*ACTIVE'],
  LTYPE: ['BYBLOCK', 'BYLAYER', 'CONTINUOUS'],
  LAYER: ['0'],
  STYLE: ['STANDARD'],
  VIEW: [],
  UCS: [],
  APPID: ['ACAD'],
  DIMSTYLE: ['STANDARD'],
  BLOCK_RECORD: ['*MODEL_SPACE', '*PAPER_SPACE'],
};
const { BLOCK_RECORD: SPACES, ...EARLY_TABLES } = TABLES;
const R12_TABLES = { ...EARLY_TABLES, LTYPE: ['CONTINUOUS'], DIMSTYLE: [] };
const VIEWPORT_CODES = [10, 20, 11, 21, 12, 22, 13, 23, 14, 24, 15, 25, 16, 26, 36, 17, 27, 37].concat([
  40, 41, 42, 43, 44, 50, 51, 71, 72, 73, 74, 75, 76, 77, 78,
]);

function recordsOf(bytes: Uint8Array) {
  const lines = new TextDecoder().decode(bytes).trimEnd().split('\n');
  const records: { type: string; section: string; tags: Tags; get(code: number): string | undefined }[] = [];
  let section = '';
  for (let line = 0; line < lines.length; line += 2) {
    const [code, value] = [Number(lines[line]), lines[line + 1]];
    if (value === 'SECTION') section = lines[line + 3];
    const tags: Tags = [];
    const get = (wanted: number) => tags.find(([each]) => each === wanted)?.[1].toUpperCase();
    if (code === 0) records.push({ type: value, section, tags, get });
    else records.at(-1).tags.push([code, value]);
  }
  return records;
}

export function tagFaults(bytes: Uint8Array): string[] {
  const faults = new Set<string>();
  const need = (holds: unknown, fault: string) => holds || faults.add(fault);
  const [header, ...rest] = recordsOf(bytes);
  const records = rest.filter(({ type }) => !['SECTION', 'ENDSEC', 'ENDTAB', 'EOF', 'CLASS'].includes(type));
  const find = (type: string, name: string) => records.find((each) => each.type === type && each.get(2) === name);
  const variable = (name: string) => header.tags[header.tags.findIndex(([, value]) => value === name) + 1][1];
  const isR12 = variable('$ACADVER') === 'AC1009';

  need(header.get(9) === '$ACADVER', '$ACADVER is not first');
  need(['4 1', '1 0'].includes(`${variable('$INSUNITS')} ${variable('$MEASUREMENT')}`), 'no unit');
  const tables = isR12 ? R12_TABLES : TABLES;
  const order = records.filter(({ type }) => type === 'TABLE').map((table) => table.get(2));
  need(order.join() === Object.keys(tables).join(), 'tables missing or out of order');
  for (const [table, names] of Object.entries(tables)) {
    for (const name of names) need(find(table, name), `no ${table} ${name}`);
    const count = records.filter(({ type }) => type === table).length;
    need(Number(find('TABLE', table)?.get(70)) === count, `wrong count of ${table}`);
  }
  for (const code of VIEWPORT_CODES) need(find('VPORT', '*ACTIVE')?.get(code), 'partial VPORT');
  for (const record of records) {
    if (['ENTITIES', 'BLOCKS'].includes(record.section))
      need(find('LAYER', record.get(8)), `${record.type} has no layer`);
    if (record.get(6)) need(find('LTYPE', record.get(6)), `${record.type} has no linetype`);
  }
  if (isR12) return [...faults];

  const handleOf = (record) => record?.get(record.type === 'DIMSTYLE' ? 105 : 5);
  const byHandle = new Map(records.map((record) => [handleOf(record), record]));
  need(byHandle.size === records.length && !byHandle.has(undefined), 'handles are not unique');
  const seed = Number.parseInt(variable('$HANDSEED'), 16);
  for (const handle of byHandle.keys()) need(Number.parseInt(handle, 16) < seed, 'a handle is past the seed');
  const root = records.find(({ section }) => section === 'OBJECTS');
  need(root?.get(3) === 'ACAD_GROUP', 'no ACAD_GROUP');
  const model = find('BLOCK_RECORD', '*MODEL_SPACE');
  const ownerOf = (record, index: number) => {
    if (record.type === 'TABLE' || record === root) return undefined;
    if (record.section === 'TABLES') return find('TABLE', record.type);
    if (record.section === 'ENTITIES') return model;
    if (record.section === 'BLOCKS') return find('BLOCK_RECORD', record.get(2) ?? records[index - 1].get(2));
    return records.find(({ tags }) => tags.some(([code, value]) => code === 350 && value === handleOf(record)));
  };
  records.forEach((record, index) => {
    need(record.get(330) === (handleOf(ownerOf(record, index)) ?? '0'), `${record.type} has the wrong owner`);
    if (record.type === 'LAYER') need(byHandle.get(record.get(390))?.type === 'ACDBPLACEHOLDER', 'no plot style');
  });
  for (const name of SPACES) need(find('BLOCK', name), `no BLOCK ${name}`);
  return [...faults];
}
