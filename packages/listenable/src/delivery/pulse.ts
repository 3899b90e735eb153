import { Outbox } from './outbox';

const BEAT = { type: 'beat' } as const;

/** Tells its subscribers, in delivery order, that something may have changed. */
export class Pulse extends Outbox<typeof BEAT> {
  listen(check: () => void, complete: () => void): () => void {
    return this.subscribe([BEAT.type], () => check(), complete);
  }

  beat(): void {
    if (!this.hasSubscribers) return;
    this.append(BEAT);
    this.seal();
  }
}
