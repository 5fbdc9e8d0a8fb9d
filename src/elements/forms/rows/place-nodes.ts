/** Puts `nodes` before `end`, in their order. One that moves is styled and laid out again, so as few move as can. */
export function placeBefore(end: ChildNode, nodes: ChildNode[]): void {
  // Read from the page, since a morph may have moved any of them.
  const places = new Map<Node, number>();
  for (let node = end.previousSibling; node; node = node.previousSibling) places.set(node, -places.size);
  const staying = longestRisingRun(
    nodes.filter((node) => places.has(node)),
    (node) => places.get(node)!,
  );
  let next = end;
  for (const node of [...nodes].reverse()) {
    if (!staying.has(node)) next.before(node);
    next = node;
  }
}

/** The most items, in their order, whose ranks rise. */
function longestRisingRun<T>(items: T[], rankOf: (item: T) => number): Set<T> {
  /** For each length, the run of that length which ends lowest. */
  const runs: { item: T; previous?: (typeof runs)[number] }[] = [];
  for (const item of items) {
    const at = runs.findLastIndex((run) => rankOf(run.item) < rankOf(item));
    runs[at + 1] = { item, previous: runs[at] };
  }
  const longest = new Set<T>();
  for (let run = runs.at(-1); run; run = run.previous) longest.add(run.item);
  return longest;
}
