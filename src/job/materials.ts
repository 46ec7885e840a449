// Materials that are known by name. docs/trade-words.md gives the source of each figure. None of them changes a blank.

/** Each has a table of sheet gauges of its own. */
export type GaugeMetal = 'carbon steel' | 'galvanised steel' | 'stainless steel' | 'aluminium';

export interface Material {
  readonly name: string;
  /** kg/m³. */
  readonly density?: number;
  /** The least elongation at fracture, as a share: 0.2 is 20 %. */
  readonly elongation?: number;
  /** The least inside bend radius across the grain, in thicknesses. */
  readonly bendRatio?: number;
  readonly gaugeMetal?: GaugeMetal;
}

/** A value holds for plate that is thicker than `over` mm, until the next step. */
type ByThickness = readonly (readonly [over: number, value: number])[];

interface Listed extends Omit<Material, 'elongation' | 'bendRatio'> {
  /** Patterns for its names, in lower case and without accents. A space stands for any separator, or none. */
  readonly names: string;
  /** The wider names that may stand beside its own, as `steel` does in `304 steel`. */
  readonly within?: readonly string[];
  readonly elongation?: ByThickness;
  readonly bendRatio?: ByThickness;
}

const CARBON = { density: 7850, gaugeMetal: 'carbon steel', within: ['steel', 'carbon steel'] } as const;
const STAINLESS = { gaugeMetal: 'stainless steel', within: ['steel', 'stainless steel'] } as const;
const QUALITY = '(?: (?:jr|j0|jo|j2|k2)(?:g[1-4])?)?(?: (?:n|ar))?';
const stainlessGrade = (grade: string): string => `(?:(?:ss|sus|tp|t) )?${grade}(?: ss)?`;

const MATERIALS: readonly Listed[] = [
  { ...CARBON, name: 'steel', within: [], names: 'steel|stahl(?:blech)?|acier|acero|acciaio|aco|staal|stal|钢|鋼' },
  {
    ...CARBON,
    name: 'carbon steel',
    names:
      'carbon(?= steel)|c s|hrs|crs|hrpo|kohlenstoffstahl|baustahl|(?:au|al) carbon(?:e|o|io)?|koolstofstaal|碳素?钢|' +
      `s 275${QUALITY}|q 235[a-d]?|q 3[45]5[a-e]?|ss 400`,
  },
  {
    ...CARBON,
    name: 'mild steel',
    names: `mild|m s|low carbon|doux|dulce|dolce|zacht|低碳钢|a 36|s 235${QUALITY}|r?st 37(?: [23])?|1\\.0038`,
    elongation: [[0, 0.2]],
    bendRatio: [
      [0, 1],
      [6.35, 1.5],
    ],
  },
  {
    ...CARBON,
    name: 'S355',
    within: [...CARBON.within, 'mild steel'],
    names: `s 355${QUALITY}|st 52(?: 3)?|1\\.0045|1\\.0553|1\\.0577`,
    elongation: [
      [0, 0.14],
      [1.5, 0.16],
      [2, 0.17],
      [2.5, 0.18],
      [2.99, 0.22],
      [40, 0.21],
      [63, 0.2],
    ],
    bendRatio: [[0, 1.5]],
  },
  { ...CARBON, name: 'A572 grade 50', names: 'a 572 (?:gr(?:ade)? )?50', bendRatio: [[0, 1.5]] },
  {
    ...CARBON,
    name: 'wear plate',
    names:
      '(?:ar|nm|hardox) (?:400|450|500)f?|hardox|wear(?: resistant)?|abrasion resistant|verschlei(?:ss|ß)(?:blech|stahl)|' +
      'anti (?:abrasion|desgaste|usura|usure)|slijtvast|耐磨钢?',
    bendRatio: [[0, 3]],
  },
  {
    name: 'galvanised steel',
    within: [...CARBON.within, 'mild steel'],
    names: 'galv(?:ani[sz](?:ed|ee?|ad[oa]))?|(?:feuer)?verzinkt(?:er|es)?|zincat[oa]|gegalvaniseerd|镀锌钢?',
    density: 7850,
    gaugeMetal: 'galvanised steel',
  },
  {
    ...STAINLESS,
    name: 'stainless steel',
    names:
      'stainless|s s|sst|inox(?:[iy]dable|idavel)?|inossidabile|edelstahl|rostfrei(?:er)?|rvs|roestv(?:rij|ast)|不锈钢|不鏽鋼',
    density: 7930,
  },
  {
    ...STAINLESS,
    name: '304 stainless steel',
    names: `${stainlessGrade('304 l?')}|1\\.430[167]|v2a`,
    density: 7930,
    elongation: [[0, 0.35]],
  },
  {
    ...STAINLESS,
    name: '316 stainless steel',
    names: `${stainlessGrade('316 (?:l|ti)?')}|1\\.440[14]|1\\.4571|v4a`,
    density: 8000,
    elongation: [[0, 0.35]],
  },
  {
    name: 'aluminium',
    names: 'alumini?um|all?uminio|alum?|al|铝(?:合金)?|鋁|(?:6061|6082)(?: t[46])?',
    density: 2700,
    gaugeMetal: 'aluminium',
  },
  {
    name: '5052-H32 aluminium',
    within: ['aluminium'],
    names: '(?:a[alw] )?5052(?: h32)?',
    density: 2680,
    gaugeMetal: 'aluminium',
    elongation: [
      [0, 0.05],
      [0.5, 0.06],
      [1.5, 0.07],
      [3, 0.1],
      [6, 0.12],
    ],
    bendRatio: [
      [1.5, 1],
      [2.99, 1.5],
    ],
  },
  { name: 'HDPE', names: 'hdpe|pe hd|pead|high density polyethylene|高密度聚乙烯', density: 950 },
];

/** Words that say nothing of which material it is. */
const FILLERS =
  'plate|sheet|grade|type|alloy|astm|aisi|en|din|(?:hot|cold) rolled|hot dip(?:ped)?|hr|cr|2b|blech|tole|chapa|lamina|lamiera|plaat|de|d|板';

const SEPARATOR = "[\\s/+.,;()'®_-]*";

/** A name ends where its word or its number does. */
const patternFor = (names: string): RegExp =>
  new RegExp(`^${SEPARATOR}(?:${names.replaceAll(' ', SEPARATOR)})(?!(?<=[a-z])[a-z]|(?<=\\d)\\d)${SEPARATOR}`);

let patterns: readonly { readonly pattern: RegExp; readonly listed?: Listed }[] | undefined;

/** What each word of a name stands for; undefined if any is unknown, as in `steel blue card`. */
function namedIn(name: string): Listed[] | undefined {
  patterns ??= [
    ...MATERIALS.map((listed) => ({ pattern: patternFor(listed.names), listed })),
    { pattern: patternFor(FILLERS) },
  ];
  const named: Listed[] = [];
  let rest = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();
  while (rest) {
    const [longest] = patterns
      .map(({ pattern, listed }) => ({ listed, length: pattern.exec(rest)?.[0].length ?? 0 }))
      .sort((a, b) => b.length - a.length);
    if (!longest?.length) return undefined;
    if (longest.listed) named.push(longest.listed);
    rest = rest.slice(longest.length);
  }
  return named;
}

const valueAt = (steps: ByThickness | undefined, thickness: number): number | undefined =>
  steps?.findLast(([over]) => over === 0 || thickness > over)?.[1];

/** The figures for plate of `thickness` mm, or else for the thinnest. A name of two materials is not known. */
export function knownMaterial(name: string, thickness = 0): Material | undefined {
  const named = namedIn(name) ?? [];
  const found = named.find((one) => named.every((other) => other === one || one.within?.includes(other.name)));
  return (
    found && {
      name: found.name,
      density: found.density,
      elongation: valueAt(found.elongation, thickness),
      bendRatio: valueAt(found.bendRatio, thickness),
      gaugeMetal: found.gaugeMetal,
    }
  );
}
