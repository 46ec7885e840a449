import Papa from 'papaparse';

/** The rows of the cut list among `files`, by heading, with numbers as numbers. */
export function cutListIn(files) {
  const text = new TextDecoder().decode(files.find(({ name }) => name.endsWith('-cutlist.csv')).bytes);
  return Papa.parse(text, { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
}
