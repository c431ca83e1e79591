/** Text that build.mjs puts into the bundle, so that the lab never has to fetch anything. */
declare module 'lab:assets' {
  /** The UMD builds, and the programs in frames/. */
  export const scripts: Record<'legacy' | 'fiber' | 'scenario' | 'server' | 'race' | 'benchmark', string> &
    Record<'development' | 'serverRenderers', Record<18 | 19, string>>;
  /** The text of docs/tour.md. */
  export const tour: string;
  /** The built-in scenarios, in reading order. */
  export const scenarioNames: string[];
  /** Those scenarios and the engines' source files, by their paths from the top of the repository. */
  export const sources: Record<string, string>;
}
