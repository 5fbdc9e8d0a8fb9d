/** Tells the author about a mistake in their page. `problem` should also say how to mend it. */
export function reportMistake(element: Element, problem: unknown): void {
  const id = element.id && ` id="${element.id}"`;
  console.error(
    `<${element.localName}${id}>: ${problem instanceof Error ? problem.message : String(problem)}`,
    element,
  );
}
