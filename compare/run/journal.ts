/**
 * Collects what happens during a step into a record.
 */
import type { TraceEvent } from '../../lib/trace';
import { LIMITS } from '../limits';
import { describeFields, normalizeHtml } from '../record/html';
import { emptyCounts, type Operation } from '../record/operations';
import type { StepRecord, TraceLine } from '../report/report';
import { createNarrator } from '../story';

const LONGEST_CONSOLE_MESSAGE = 2000;

export function emptyRecord(): StepRecord {
  return {
    html: '',
    rawHtml: '',
    outsideHtml: '',
    fields: [],
    lifecycle: [],
    operations: emptyCounts(),
    operationLog: [],
    console: [],
    pendingTimers: 0,
  };
}

export class Journal {
  private record: StepRecord;
  private readonly narrate = createNarrator();
  private depth = 0;

  constructor(private readonly tracing: boolean) {
    this.record = this.startRecord();
  }

  addCall(call: string): void {
    this.record.lifecycle.push(call);
    this.addLine('lifecycle', () => call);
  }

  addOperation({ kind, describe }: Operation): void {
    const { operations, operationLog } = this.record;
    operations[kind]++;
    if (operationLog.length < LIMITS.describedOperations) operationLog.push({ kind, text: describe() });
    this.addLine('dom', () => `${kind} ${describe()}`);
  }

  addConsoleMessage(message: string): void {
    const messages = this.record.console;
    if (messages.length < LIMITS.consoleMessages) messages.push(message.slice(0, LONGEST_CONSOLE_MESSAGE));
  }

  addRefusal(request: string): void {
    const refused = (this.record.refused ??= []);
    if (refused.length < LIMITS.consoleMessages && !refused.includes(request)) refused.push(request);
  }

  /** A return gets no line: the indentation shows it. */
  addTraceEvent(event: TraceEvent): void {
    const sentence = this.narrate(event);
    if (event.kind === 'return') this.depth = Math.max(this.depth - 1, 0);
    else this.addLine('engine', () => sentence, event.source);
    if (event.kind === 'call') this.depth++;
  }

  /** A renderer tries the DOM out while it loads, which is no part of the first step. Messages are kept. */
  finishLoading(): void {
    this.record = { ...this.startRecord(), console: this.record.console };
  }

  /** Writes the page down, and starts the record of the next step. */
  finishStep(container: HTMLElement, pendingTimers: number): StepRecord {
    const { body } = container.ownerDocument;
    const record = {
      ...this.record,
      html: normalizeHtml(container),
      rawHtml: serialize(container),
      outsideHtml: container === body ? '' : normalizeHtml(body, container),
      fields: describeFields(body),
      pendingTimers,
    };
    this.record = this.startRecord();
    return record;
  }

  private startRecord(): StepRecord {
    return this.tracing ? { ...emptyRecord(), trace: { lines: [], omitted: 0 } } : emptyRecord();
  }

  private addLine(kind: TraceLine['kind'], text: () => string, source?: string): void {
    const { trace } = this.record;
    if (!trace) return;
    if (trace.lines.length === LIMITS.traceLines) trace.omitted++;
    else trace.lines.push({ kind, text: text(), depth: this.depth, source });
  }
}

/** jsdom's serialiser recurses, so a very deep page overflows it. */
function serialize(container: HTMLElement): string {
  try {
    return container.innerHTML;
  } catch {
    return normalizeHtml(container);
  }
}
