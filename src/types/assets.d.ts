/** Vitest and esbuild (with the `dataurl` loader) both turn this into a base64 data URL. */
declare module '*.ttf?inline' {
  const dataUrl: string;
  export default dataUrl;
}
