import { quote, refuse } from '../../errors.js';
import { grouped } from '../../job/limits.js';
import type { Fields } from '../../job/option-table.js';
import { admit } from './admit.js';

// `#v=1&job=…` holds the job as JSON, in UTF-8, in base64url without padding. Every later release must open it.

const LINK_VERSION = '1';
const LONGEST_LINK = 100_000;

/** Undefined if the job is too large for a link. */
export function linkTo(draft: Fields): string | undefined {
  const bytes = new TextEncoder().encode(JSON.stringify(draft));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const link = `#v=${LINK_VERSION}&job=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return link.length > LONGEST_LINK ? undefined : link;
}

export function readLink(fragment: string): Fields {
  if (fragment.length > LONGEST_LINK) {
    refuse(`It is over the limit of ${grouped(LONGEST_LINK)} characters. Ask for the job as a file.`);
  }
  const parameters = new URLSearchParams(fragment.replace(/^#/, ''));
  const version = parameters.get('v');
  if (version !== null && version !== LINK_VERSION) {
    refuse(
      `It says version ${quote(version)}, and this page reads version ${LINK_VERSION}. Open it in a newer flightcut.`,
    );
  }
  return admit(decode(parameters.get('job') ?? ''));
}

function decode(base64url: string): unknown {
  try {
    const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return refuse('It is damaged or cut short. Copy the whole address again, or ask for the job as a file.');
  }
}
