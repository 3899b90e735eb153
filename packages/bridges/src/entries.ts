import { differingNames } from '@livegraph/core/internal';
import type { ElementData, Position, Put } from './port';
import type { Return } from './positions';

/** A running bridge's interest in an element, with the data that it gives. */
interface Claim {
  readonly owner: object;
  readonly data: ElementData;
}

/** An element that bridges have added or adopted. One with no claims is to be dropped, or a stopped bridge left it. */
export class Entry {
  id: string;
  /** What was last written, which tells a bridge's data from the user's own. */
  sent: ElementData | undefined;
  isDropped = false;
  /** Whether the next write compares all data with the target's, and not just what has changed. */
  isUnchecked = false;
  #claims: Claim[] = [];

  constructor(id: string) {
    this.id = id;
  }

  get isClaimed(): boolean {
    return this.#claims.length > 0;
  }

  /** Whether the target shows other than what running bridges give, as it may once one has stopped. */
  get isOutdated(): boolean {
    return !this.isClaimed || this.toPut().names.length > 0;
  }

  isClaimedBy(owner: object): boolean {
    return this.#claims.some((claim) => claim.owner === owner);
  }

  claim(owner: object, data: ElementData): void {
    if (!this.isClaimedBy(owner)) this.isUnchecked = true;
    this.release(owner);
    this.#claims.push({ owner, data });
    this.isDropped = false;
  }

  release(owner: object): void {
    this.#claims = this.#claims.filter((claim) => claim.owner !== owner);
  }

  /** The write that brings it up to date. Where bridges give one name, the one that gave last wins. */
  toPut(): Put {
    let { data } = this.#claims[0];
    for (const claim of this.#claims.slice(1)) data = { ...data, ...claim.data };
    const names = this.isUnchecked ? Object.keys({ ...this.sent, ...data }) : differingNames(this.sent, data);
    return { id: this.id, data, names };
  }

  markSent(data: ElementData): void {
    this.sent = data;
    this.isUnchecked = false;
  }
}

/** The entry of a node. */
export class NodeEntry extends Entry {
  /** The coordinates that a graph has changed. Any other stays where a layout or the user put it. */
  moved: readonly string[] = [];
  /** Where to add it. */
  position: Position | undefined;
  /** Once dropped, what could bring it back. */
  returnsBy: Return | undefined;

  override markSent(data: ElementData): void {
    super.markSent(data);
    this.moved = [];
    this.position = undefined;
  }
}

/** The entry of an edge. */
export class EdgeEntry extends Entry {
  source = '';
  target = '';
  directed = true;
  /** The edge that it last stood for, so that binding again keeps parallel edges apart. */
  edge: unknown;
}
