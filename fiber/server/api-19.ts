/**
 * The streaming functions of level 19's `/server` entries.
 */
export * from './api';
export * from './resume';
