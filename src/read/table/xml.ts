// Just enough to pick facts out of a workbook's XML, in time that grows only with its length.

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (xml: string): string =>
  xml.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(code.replace(/^x/i, '0x'))) : (ENTITIES[name ?? ''] ?? entity),
  );

export function attribute(tag: string, name: string): string | undefined {
  const [, double, single] = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(tag) ?? [];
  const value = double ?? single;
  return value && unescaped(value);
}

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Up to the next tag, so that a `>` inside an attribute hides nothing. */
export const tagsIn = (xml: string, names: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?(?:${names})(?=[\\s/>])[^<]*`, 'g')) ?? [];

/** The XML in pieces, of which every second is a whole element of this name. Such elements must not nest. */
export function splitAt(xml: string, name: string): string[] {
  const pieces: string[] = [];
  let [done, start] = [0, -1];
  for (const { 0: tag, 1: slash, index } of xml.matchAll(new RegExp(`<(/?)(?:\\w+:)?${name}(?=[\\s/>])[^<]*`, 'g'))) {
    if (!slash) start = index;
    if (start < 0 || !(slash || tag.trimEnd().endsWith('/>'))) continue;
    const end = index + (slash ? tag.indexOf('>') + 1 : tag.length);
    pieces.push(xml.slice(done, start), xml.slice(start, end));
    [done, start] = [end, -1];
  }
  return [...pieces, xml.slice(done)];
}

export const elementsIn = (xml: string, name: string): string[] => splitAt(xml, name).filter((_, at) => at % 2 === 1);

export const openingOf = (element: string): string => /^<[^<]*/.exec(element)?.[0] ?? '';

export const textIn = (xml: string): string => unescaped(xml.replace(/<[^<>]*>/g, ''));
