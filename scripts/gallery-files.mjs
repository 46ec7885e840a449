import { readdirSync, readFileSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { parse } from 'yaml';

export const PICTURES = 'docs/images/gallery';

export const picturePath = (name) => `${PICTURES}/${name}.webp`;

export const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .sort()
    .map((file) => ({ name: basename(file, ending), text: readFileSync(`${folder}/${file}`, 'utf8') }));

/** Every value stays text, as it does when the command reads the file. */
export const readTemplates = () =>
  filesIn('templates', '.yaml').map(({ name, text }) => ({
    name,
    summary: /^# (.*)/.exec(text)?.[1] ?? '',
    job: parse(text, { schema: 'failsafe' }),
  }));

const row = ({ name, summary }) =>
  `| ![${name}](${posix.relative('docs', picturePath(name))}) | **[${name}](../templates/${name}.yaml)**<br>${summary}.<br><br>\`flightcut cut ${name}\` |`;

/** The text of docs/gallery.md. */
export const galleryPage = () => `# Gallery

Each template is a ready job. Find the one that looks like your screw, and run its command. On [the page](page.md), the
same pictures are under **Templates**.

A flag changes one value. For more changes, save the template as a [job file](job-files.md) and edit it:

    flightcut cut grain-auger --od 160
    flightcut templates stepped-feeder > my-feeder.yaml

A long plain screw is shown by its first coils, a drum without its near half, and a ribbon with no shaft.

| Formed screw | Template |
| --- | --- |
${readTemplates().map(row).join('\n')}

\`npm run gallery\` writes this page, and paints each picture from the solid that the template gives. It needs Chromium.
`;
