/**
 * A string is a stream that cannot wait: it does the work that it can, and fails whatever is left.
 *
 * Counterpart: legacy/markup/server.ts.
 */
import { noBoundaryError } from '../../lib/component/errors';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import type { StringRenderer } from '../../lib/server';
import { assemble } from './assemble';
import { openDocument } from './document';
import { HTML } from './parser-context';
import { createRequest, failWaitingTasks, performWork } from './work';

export const renderFiberString: StringRenderer = (children, identifierPrefix, hasMarkers) => {
  const request = createRequest(children, HTML, {
    identifierPrefix,
    hasMarkers,
    largestInline: Infinity,
    wake: null,
    report(error, task) {
      if (task.boundary === task.request.shell) throw error;
      return {};
    },
  });
  performWork(request);
  if (request.tasks.size > 0) failWaitingTasks(request, noBoundaryError());
  if (HAS_DOCUMENT_PARTS) return openDocument(request) + request.documentState!.head.closing();
  return assemble(request, request.shell.content);
};
