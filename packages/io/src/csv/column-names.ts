/** The names that people give each column, best first. */
const NAMES = {
  source: ['source', 'from', 'src', 'origin', 'parent', 'node1', 'vertex1', 'id1', 'sender'],
  target: [
    'target',
    'to',
    'dst',
    'destination',
    'child',
    'node2',
    'vertex2',
    'id2',
    'dest',
    'receiver',
    'recipient',
  ],
  weight: ['weight', 'weights', 'edgeweight'],
  type: ['type'],
};

/** A column that an edge list can have. */
export type Role = keyof typeof NAMES;

function simplify(name: string): string {
  return name.toLowerCase().replace(/^[#%]|[\s_.-]/g, '');
}

/** The indexes of the columns with the best name for a role. There are several only if that name repeats. */
export function columnsFor(role: Role, names: string[]): number[] {
  const plain = names.map(simplify);
  // So that source_id and FromNodeId count too, though less.
  const stems = plain.map((name) => name.replace(/(?:node)?(?:id|name)?$/, ''));
  for (const candidates of role === 'source' || role === 'target' ? [plain, stems] : [plain]) {
    const best = NAMES[role].find((name) => candidates.includes(name));
    if (best) return candidates.flatMap((name, index) => (name === best ? [index] : []));
  }
  return [];
}

/** The indexes of the columns with this name: exactly if any has it so, otherwise in any case or padding. */
export function columnsNamed(wanted: string, names: string[]): number[] {
  const matching = (form: (name: string) => string): number[] =>
    names.flatMap((name, index) => (form(name) === form(wanted) ? [index] : []));
  return names.includes(wanted) ? matching(String) : matching((name) => name.trim().toLowerCase());
}

/** Whether these are the names of an edge list's columns. */
export function namesEnds(names: string[]): boolean {
  return columnsFor('source', names).length > 0 && columnsFor('target', names).length > 0;
}

/** Whether these are the names of an adjacency list's columns. */
export function namesNeighbors([first = '', second = '']: string[]): boolean {
  const namesVertex = /^(?:node|vertex|id|name|source|from)$/.test(simplify(first));
  return namesVertex && /^(?:neighbou?rs?|targets|successors?|adjacent|adjacency)\d*$/.test(simplify(second));
}

/** Whether any of these is a name for the ends or the weight of an edge. */
export function hasKnownName(names: string[]): boolean {
  return (['source', 'target', 'weight'] as const).some((role) => columnsFor(role, names).length > 0);
}

/** The word that two names share if they differ only in a final 1 and 2, or A and B. */
export function stemOfPair([first, second]: string[]): string | undefined {
  const match = /^(?<stem>\p{L}{3,}[ _.-]?)(?:1,\k<stem>2|A,\k<stem>B|a,\k<stem>b)$/u.exec(
    `${first},${second}`,
  );
  return match?.groups?.stem;
}
