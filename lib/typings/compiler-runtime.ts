/**
 * The types for `twinfold/19/compiler-runtime`, which only the React Compiler's output imports.
 */
export declare function c(size: number): unknown[];
