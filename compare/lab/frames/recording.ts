/**
 * Puts an engine's trace, the DOM operations and the lifecycle calls on one timeline, within the limits.
 */
import type { TraceNode } from '../../../lib/trace';
import { recordOperations, type Operation } from '../../record/operations';
import {
  isStop,
  MAX_RUN_MOMENTS,
  MAX_UPDATE_MOMENTS,
  type Happening,
  type Moment,
  type Update,
} from '../model/moments';
import { DomMirror } from './dom-mirror';
import type { FromScenario } from './protocol';
import { startTimer } from './timers';

/** A report of a node lists all its children, so a very long list is cut before the count of moments is. */
const MAX_UPDATE_CHILDREN = 5_000_000;
const SEND_DELAY = 30;

export class Recording {
  private readonly mirror = new DomMirror(document.body);
  private readonly operations = recordOperations(document.body, (operation) => this.addOperation(operation));
  private update: Update | null = null;
  private waiting: Moment[] = [];
  /** What the dropped moments would have said about the trees. */
  private dropped: { nodes: Map<number, TraceNode>; current: number | null } | null = null;
  private used = { moments: 0, children: 0 };
  private total = 0;
  private timer = 0;
  private isSkipping = false;

  constructor(private readonly send: (message: FromScenario) => void) {
    afterEachWrite(this.operations.flush);
  }

  /** Until the next update begins. Laying out an app's page is not the engine's work. */
  skipOperations(): void {
    this.isSkipping = true;
  }

  begin(update: Update): void {
    this.flush();
    this.isSkipping = false;
    this.update = update;
    this.used = { moments: 0, children: 0 };
  }

  add(happening: Happening): void {
    this.operations.flush();
    if (this.hasRoom()) this.keep(happening);
    else this.drop(happening);
  }

  flush(): void {
    this.operations.flush();
    clearTimeout(this.timer);
    this.timer = 0;
    if (!this.update) return;
    if (this.dropped && this.total < MAX_RUN_MOMENTS) {
      this.keep({ type: 'cut', nodes: [...this.dropped.nodes.values()], current: this.dropped.current });
    } else if (this.dropped) this.send({ type: 'full' });
    this.dropped = null;
    if (this.waiting.length > 0)
      this.send({ type: 'moments', update: this.update, json: JSON.stringify(this.waiting) });
    this.waiting = [];
  }

  private addOperation({ kind, node, describe }: Operation): void {
    if (this.isSkipping) return;
    if (!this.hasRoom()) return this.drop(null);
    const onPage = kind !== 'create';
    this.keep({ type: 'dom', operation: kind, text: describe(), target: this.mirror.idOf(node), onPage });
  }

  private hasRoom(): boolean {
    const { moments, children } = this.used;
    return moments < MAX_UPDATE_MOMENTS && children < MAX_UPDATE_CHILDREN && this.total < MAX_RUN_MOMENTS;
  }

  private keep(happening: Happening): void {
    const dom = this.mirror.takeChanges();
    this.waiting.push({ ...happening, time: performance.now(), dom });
    const nodes = happening.type === 'trace' ? happening.event.nodes : [];
    for (const node of [...dom, ...nodes]) this.used.children += node.children.length;
    if (isStop(happening)) {
      this.used.moments++;
      this.total++;
    }
    this.sendSoon();
  }

  private drop(happening: Happening | null): void {
    const dropped = (this.dropped ??= { nodes: new Map(), current: null });
    if (happening?.type === 'trace') {
      for (const node of happening.event.nodes) dropped.nodes.set(node.id, node);
      if (happening.event.kind === 'swap') dropped.current = happening.event.current;
    }
    this.sendSoon();
  }

  private sendSoon(): void {
    this.timer ||= startTimer(() => this.flush(), SEND_DELAY);
  }
}

/** An engine can make many writes between two trace events. Each should show the page as it left it. */
function afterEachWrite(flush: () => void): void {
  const writes: [object, string[]][] = [
    [Node.prototype, ['appendChild', 'insertBefore', 'removeChild', 'replaceChild']],
    [Element.prototype, ['setAttribute', 'removeAttribute']],
  ];
  for (const [prototype, names] of writes) {
    for (const name of names) {
      const write = Reflect.get(prototype, name);
      Reflect.set(prototype, name, function (this: Node, ...args: unknown[]) {
        flush();
        const result = write.apply(this, args);
        flush();
        return result;
      });
    }
  }
}
