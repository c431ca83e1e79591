/**
 * The built-in workloads, in the order that they run and are reported.
 */
import { APP_GROUP } from './app-group';
import { CHURN } from './churn';
import { CONTEXT, LEGACY_CONTEXT } from './context';
import { GROWTH } from './growth';
import { SERVER } from './server';
import { STREAMS } from './stream';
import { TABLE_OPERATIONS } from './table-operations';
import { DEEP_TREE, ONE_LEAF } from './trees';
import type { Workload } from './workload';

/** Those that are made of classes, and need nothing but a renderer. */
export const WORKLOADS: Workload[] = [
  ...TABLE_OPERATIONS,
  DEEP_TREE,
  CHURN,
  ONE_LEAF,
  CONTEXT,
  LEGACY_CONTEXT,
  SERVER,
];

export const ALL_WORKLOADS: Workload[] = [...APP_GROUP, ...STREAMS, ...WORKLOADS, ...GROWTH];
