import { pathOf } from '../../schema/check.ts';
import type { Issue } from '../../schema/valibot/types.ts';
import type { Errors } from '../types.ts';
import type { FieldNode, Letter } from './node.ts';

/** Delivers the issues of `sender` to the nodes that they are about, in place of its earlier ones. */
export function publish(sender: FieldNode, issues: Issue[] = []): void {
  const checking = sender.checking!;
  if (!issues.length && !checking.addressees) return;
  const mail = new Map<FieldNode, Letter[]>();
  for (const node of checking.addressees ?? []) mail.set(node, []);
  for (const issue of issues) {
    const [node, letter] = address(sender, issue);
    if (!mail.get(node)?.push(letter)) mail.set(node, [letter]);
  }
  checking.addressees = issues.length ? [...mail.keys()].filter((node) => mail.get(node)!.length) : undefined;
  for (const [node, letters] of mail) {
    const others = node.letters?.filter((letter) => letter.sender !== sender) ?? [];
    // A node is older than those below it, and a whole parse reports from the inside out.
    node.letters = others.length ? [...others, ...letters].sort((a, b) => b.sender.id - a.sender.id) : letters;
    updateErrors(node);
  }
}

/** The deepest node on an issue's path, and the letter for it. */
export function address(sender: FieldNode, issue: Issue): [FieldNode, Letter] {
  const path = pathOf(issue);
  let node = sender;
  let depth = 0;
  for (let child; depth < path.length && (child = node.child(path[depth])); depth++) node = child;
  return [node, { sender, message: issue.message, rest: path.slice(depth) }];
}

export function setManualErrors(node: FieldNode, errors: Errors | undefined): void {
  node.manualErrors = errors;
  updateErrors(node);
}

export function clearErrors(node: FieldNode): void {
  node.letters = undefined;
  setManualErrors(node, undefined);
}

const distinct = (messages: string[]) => (messages.length > 1 ? [...new Set(messages)] : messages);

function updateErrors(node: FieldNode): void {
  const { manualErrors, letters = [], errors: before } = node;
  const messages =
    manualErrors === undefined ? distinct(letters.map((letter) => letter.message)) : (manualErrors ?? []);
  if (messages.length === (before?.length ?? 0) && messages.every((message, index) => message === before![index]))
    return;
  node.errors = messages.length ? (messages as Errors) : null;
  node.set('invalid', !!node.errors);
  node.notify();
}

/** The nodes at and below `node` that have errors, in the schema's order. */
export function invalidNodes(node: FieldNode): FieldNode[] {
  const found: FieldNode[] = [];
  node.walk(
    (inner) => inner.errors && found.push(inner),
    (inner) => inner.track().counts.invalid,
  );
  return found;
}

export function reveal(node: FieldNode, isRevealed = true): void {
  node.walk((inner) => {
    if (inner.isRevealed === isRevealed) return;
    inner.isRevealed = isRevealed;
    inner.notify();
  });
}
