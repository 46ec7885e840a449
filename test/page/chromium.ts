import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const CHROMIUM = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((path) => existsSync(path));
export const NO_CHROMIUM = 'The page is tried in Chromium. Put it on the PATH, or name it in the CHROMIUM variable.';

/** The flag gives WebGL to a machine with no graphics card. */
export const launchChromium = (): Promise<Browser> =>
  chromium.launch({ executablePath: CHROMIUM, args: ['--enable-unsafe-swiftshader'] });

/** Written here from the manual, and not by the page's own code. */
export const linkFor = (job: unknown): string => `#v=1&job=${Buffer.from(JSON.stringify(job)).toString('base64url')}`;
