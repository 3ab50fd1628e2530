// Both kinds of module are made by scripts/rollup-plugins.mjs.

declare module '*.css' {
  const text: string;
  export default text;
}

declare module 'chunk:*' {
  /** The file that holds that module, relative to dist/. */
  const path: string;
  export default path;
}
