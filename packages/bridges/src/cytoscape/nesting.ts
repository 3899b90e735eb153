import { hasNode, inBulk } from './elements';
import type { CytoscapeTarget } from './target';

/**
 * Keeps compound nodes as their `parent` data asks. Cytoscape.js reads that only when a node is added, forgets
 * a parent that is missing, and removes children with their parent.
 */
export class Nesting {
  readonly #cy: CytoscapeTarget;
  readonly #parents = new Map<string, string>();
  readonly #children = new Map<string, Set<string>>();
  /** Nodes that may be elsewhere than they ask. Those that would close a circle stay here until it is broken. */
  readonly #unsettled = new Set<string>();

  constructor(cy: CytoscapeTarget) {
    this.#cy = cy;
  }

  /** Notes a node's `parent` datum, and returns the id that it names. */
  ask(id: string, datum: unknown): string | undefined {
    this.#forget(id);
    this.#unsettled.add(id);
    if (typeof datum !== 'string' && typeof datum !== 'number') return undefined;
    const parent = String(datum);
    this.#parents.set(id, parent);
    this.#children.set(parent, (this.#children.get(parent) ?? new Set<string>()).add(id));
    return parent;
  }

  /** Notes that a node is being added, which others may have been waiting for. */
  arrive(id: string): void {
    for (const child of this.#children.get(id) ?? []) this.#unsettled.add(child);
  }

  /** Before nodes are removed, takes out the children that are to stay. */
  evacuate(ids: readonly string[]): void {
    const leaving = new Set(ids);
    const staying: string[] = [];
    for (const id of ids) {
      this.#forget(id);
      const node = this.#cy.getElementById(id);
      if (!node.isParent?.()) continue;
      for (const child of node.children?.().toArray() ?? []) {
        if (!leaving.has(child.id())) staying.push(child.id());
      }
    }
    this.#move(staying, null);
  }

  /** Moves each node that is not where it asks to be. */
  settle(): void {
    const astray = [...this.#unsettled].filter(
      (id) => hasNode(this.#cy, id) && this.#actualParent(id) !== this.#dueParent(id),
    );
    // All come out first, so that a parent and its child can change places.
    const nested = astray.filter((id) => this.#actualParent(id) !== undefined);
    this.#move(nested, null);
    const families = new Map<string, string[]>();
    for (const id of astray) {
      const parent = this.#dueParent(id);
      if (parent !== undefined && !families.get(parent)?.push(id)) families.set(parent, [id]);
    }
    const circular: string[] = [];
    for (const [parent, children] of families) {
      const line = this.#lineOf(parent);
      const fitting: string[] = [];
      for (const id of children) (line.has(id) ? circular : fitting).push(id);
      this.#move(fitting, parent);
    }
    this.#unsettled.clear();
    for (const id of circular) this.#unsettled.add(id);
  }

  #forget(id: string): void {
    this.#unsettled.delete(id);
    const parent = this.#parents.get(id);
    if (parent === undefined) return;
    this.#parents.delete(id);
    const siblings = this.#children.get(parent);
    if (siblings?.delete(id) && siblings.size === 0) this.#children.delete(parent);
  }

  #dueParent(id: string): string | undefined {
    const parent = this.#parents.get(id);
    return parent !== undefined && hasNode(this.#cy, parent) ? parent : undefined;
  }

  #actualParent(id: string): string | undefined {
    return (this.#cy.getElementById(id).data()?.parent ?? undefined) as string | undefined;
  }

  /** The node and its ancestors. */
  #lineOf(id: string): Set<string> {
    const line = new Set([id]);
    for (const member of line) line.add(this.#actualParent(member) ?? id);
    return line;
  }

  #move(ids: readonly string[], parent: string | null): void {
    inBulk(this.#cy, ids, (nodes) => nodes.move?.({ parent }));
  }
}
