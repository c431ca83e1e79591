/**
 * The streaming functions of every `/server` entry. Only this renderer can stream, so they take no engine.
 *
 * To read the folder in order: request.ts and task.ts (the data), render.ts (the walk), suspense.ts and
 * work.ts (how tasks begin and end), assemble.ts, and then string.ts or stream.ts.
 */
export { renderToNodeStream, renderToPipeableStream, renderToStaticNodeStream } from './node-streams';
export { renderToReadableStream } from './web-stream';
