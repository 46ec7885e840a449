/** ms for the browser to begin reading. */
const GRACE = 60_000;

export function saveFile(name: string, content: Uint8Array | string): void {
  // With no type of its own, some browsers add .txt to a DXF.
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), GRACE);
}
