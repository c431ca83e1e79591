/**
 * Measures a race from outside the engine.
 *
 * A message that the frame keeps sending to itself can only arrive between tasks, so each gap between two
 * arrivals is time for which the thread was held. A key's delay runs from when it was due until its
 * letter is in the DOM.
 */
import type { RaceResult } from './protocol';

/** Shorter gaps are the heartbeat's own cost. */
const SHORTEST_TASK = 2;

export class RaceMeter {
  private readonly result: RaceResult = { tasks: [], keys: [], update: { start: 0, duration: 0 } };
  private readonly heartbeat = new MessageChannel();
  private origin = 0;
  private waitingKeys: { key: string; start: number }[] = [];
  updateShown = () => {};

  start(): void {
    this.origin = performance.now();
    let lastBeat = 0;
    this.heartbeat.port1.onmessage = () => {
      const now = this.now();
      if (now - lastBeat >= SHORTEST_TASK)
        this.result.tasks.push({ start: lastBeat, duration: now - lastBeat });
      lastBeat = now;
      this.heartbeat.port2.postMessage(null);
    };
    this.heartbeat.port2.postMessage(null);
  }

  keyPressed(key: string, due: number): void {
    this.waitingKeys.push({ key, start: due });
  }

  keysShown(): void {
    for (const { key, start } of this.waitingKeys) {
      this.result.keys.push({ key, start, delay: Math.max(0, this.now() - start) });
    }
    this.waitingKeys = [];
  }

  timeUpdate(startUpdate: () => void): Promise<void> {
    const start = this.now();
    return new Promise((resolve) => {
      this.updateShown = () => {
        this.result.update = { start, duration: this.now() - start };
        resolve();
      };
      startUpdate();
    });
  }

  stop(): RaceResult {
    this.heartbeat.port1.close();
    return this.result;
  }

  private now(): number {
    return performance.now() - this.origin;
  }
}
