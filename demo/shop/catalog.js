const KINDS = [
  ['Chisel', 18, [3, 6, 8, 10, 12, 16, 20, 26, 32, 38]],
  ['Saw', 34, [150, 200, 250, 300, 350, 450, 550, 650]],
  ['Clamp', 9, [100, 150, 200, 300, 400, 600, 800, 1000]],
  ['Plane', 55, [90, 160, 245, 355, 460, 560]],
];

export const tools = KINDS.flatMap(([kind, price, sizes]) =>
  sizes.map((size, step) => ({ kind, name: `${kind}, ${size} mm`, price: price + step * 4, inStock: step % 3 !== 2 })),
).map((tool, index) => ({ id: index + 1, ...tool }));

export function loadTool({ params }) {
  const tool = tools.find(({ id }) => id === params.id);
  if (!tool) throw new Error(`Tool ${params.id} is not in the catalog.`);
  return tool;
}
