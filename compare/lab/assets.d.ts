/** Text that build.mjs puts into the bundle, so that the lab never has to fetch anything. */
declare module 'lab:assets' {
  /** The UMD builds, and the programs in frames/. */
  export const scripts: Record<
    'development' | 'legacy' | 'fiber' | 'scenario' | 'race' | 'benchmark',
    string
  >;
  /** The built-in scenarios, in reading order. */
  export const scenarios: { name: string; source: string }[];
  /** The engines' source files, by their paths from the top of the repository. */
  export const sources: Record<string, string>;
}
