/*
 * A list of positive integers in which any two can be compared in O(1).
 *
 * Layout: a doubly linked ring through 0, which stands for both ends and has the label 0.
 * Invariant: labels are whole numbers that rise along the list. They have gaps, so an insertion seldom changes others.
 */
import { growTo } from '../arcs';

/** The gap between items that are appended. With 2²⁴ of them, labels are still exact. */
const SPACING = 2 ** 26;
const MAX_LABEL = 2 ** 52;

/** Order maintenance, at O(log n) amortized for each insertion. */
export class LabelledList {
  readonly labels: number[] = [0];
  readonly next: number[] = [0];
  readonly previous: number[] = [0];

  /** Puts items that are not in the list after `anchor`, or with 0 at its start. */
  insertAfter(anchor: number, items: readonly number[]): void {
    const { labels, next, previous } = this;
    const following = next[anchor];
    let last = anchor;
    for (const item of items) {
      if (item >= labels.length) for (const array of [labels, next, previous]) growTo(array, item, 0);
      next[last] = item;
      previous[item] = last;
      last = item;
    }
    next[last] = following;
    previous[following] = last;
    // Others are drawn in until the room is more than the square of the count, which keeps that rare.
    let [count, end] = [items.length, following];
    for (; end && labels[end] - labels[anchor] <= (count + 1) ** 2; end = next[end]) count++;
    if (end) this.#spread(anchor, end, Math.floor((labels[end] - labels[anchor]) / (count + 1)));
    else this.#spread(labels[anchor] < MAX_LABEL ? anchor : 0, 0, SPACING);
  }

  remove(item: number): void {
    const { next, previous } = this;
    next[previous[item]] = next[item];
    previous[next[item]] = previous[item];
  }

  #spread(anchor: number, end: number, gap: number): void {
    const { labels, next } = this;
    let label = labels[anchor];
    for (let item = next[anchor]; item !== end; item = next[item]) {
      label += gap;
      labels[item] = label;
    }
  }
}
