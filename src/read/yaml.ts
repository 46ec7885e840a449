import {
  Composer,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type YAMLMap,
} from 'yaml';
import { quote, refuse } from '../errors.js';
import { grouped, LIMITS } from '../job/limits.js';
import { isFields } from '../job/option-table.js';

/** The parser compares each key with every other, so a huge group is refused before it gets there. */
const MOST_KEYS = 200;

type Stop = (offset: number, message: string) => never;

const CHECK = 'Check the indentation, the brackets and the quotes there.';
const TOO_DEEP = `This file is more than ${LIMITS.depth} levels deep, and a job needs only 3. Check the brackets and the aliases.`;

/** Every value stays text until its option reads it: YAML would make 7 of the name 007, and a number of 0x400. */
export function parseYaml(text: string, fileName: string): unknown {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const stop: Stop = (offset, message) => refuse({ place: `${fileName}, line ${lines.linePos(offset).line}`, message });
  const [document, second] = documentsOf(text, new Parser(lines.addNewLine), stop).filter(
    ({ contents }) => !(isScalar(contents) && contents.value === ''),
  );
  const [error] = document?.errors ?? [];
  if (error) stop(error.pos[0], `${error.message}. ${CHECK}`);
  if (second) stop(second.range[0], 'A second document starts here. Put all the screws in one list.');
  return plainValue(document?.contents, stop);
}

function documentsOf(text: string, parser: Parser, stop: Stop): Document.Parsed[] {
  const composer = new Composer({ schema: 'failsafe' });
  const documents: Document.Parsed[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') stop(token.offset, `${token.message}. ${CHECK}`);
      documents.push(...composer.next(token));
    }
    if (parser.stack.length > LIMITS.depth + 2) stop(parser.offset, TOO_DEEP);
    const open = parser.stack.findLast((token) => 'items' in token);
    const isGroup = open?.type === 'block-map' || (open?.type === 'flow-collection' && open.start.source === '{');
    if (open && open.items.length > (isGroup ? MOST_KEYS : LIMITS.entries + 1)) {
      const most = isGroup ? `${MOST_KEYS} keys in a group` : `${grouped(LIMITS.entries)} items in a list`;
      stop(parser.offset, `This file is over the limit of ${most}. Check the indentation, or make several jobs.`);
    }
    if (documents.length > 2) return documents;
  }
  for (const token of parser.end()) documents.push(...composer.next(token));
  return [...documents, ...composer.end()];
}

/** Unfolds aliases against a budget, where the library's own count would refuse a hundred honest uses of one anchor. */
function plainValue(root: unknown, stop: Stop): unknown {
  const anchors = new Map<string, unknown>();
  const targets = new Map<unknown, unknown>();
  let values = 0;

  const fieldsOf = (map: YAMLMap, depth: number): unknown => {
    const pairs = map.items.map(({ key, value }): [string, unknown] => [
      isScalar(key) ? String(key.value) : '?',
      read(value, depth + 1),
    ]);
    const merged = pairs.flatMap(([key, value]) => (key === '<<' ? [value].flat().filter(isFields).reverse() : []));
    return Object.fromEntries([...merged.flatMap(Object.entries), ...pairs.filter(([key]) => key !== '<<')]);
  };

  const read = (node: unknown, depth: number): unknown => {
    if (!(isAlias(node) || isMap(node) || isSeq(node) || isScalar(node))) return null;
    const offset = node.range?.[0] ?? 0;
    if (depth > LIMITS.depth) stop(offset, TOO_DEEP);
    if (++values > LIMITS.jobValues) {
      stop(
        offset,
        `With its aliases expanded, this file is over the limit of ${grouped(LIMITS.jobValues)} values. Write the job without aliases.`,
      );
    }
    // An anchor's name may be used again, so each alias keeps what it meant where it stands.
    if (!targets.has(node) && (isAlias(node) || node.anchor)) {
      targets.set(node, isAlias(node) ? anchors.get(node.source) : node);
      if (node.anchor) anchors.set(node.anchor, node);
    }
    if (isAlias(node)) {
      return read(
        targets.get(node) ?? stop(offset, `No anchor is named ${quote(node.source)}. If it is text, put it in quotes.`),
        depth,
      );
    }
    if (isMap(node)) return fieldsOf(node, depth);
    if (isSeq(node)) return node.items.map((item) => read(item, depth + 1));
    return node.type === 'PLAIN' && /^(null|~|)$/i.test(String(node.value)) ? null : node.value;
  };
  return read(root, 1);
}
