import { html, Parser, type Token, type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { Budget, checkDepth } from '../core/limits.ts';
import { checkMemory } from '../core/memory.ts';
import type { Source } from '../core/source.ts';
import { warn } from '../core/warnings.ts';
import { CONTROL_START, CONTROL_TAGS, TempileTokenizer, type Surroundings } from './tokenizer.ts';
import { createTreeAdapter } from './tree-adapter.ts';

/** Each finds whichever comes first: one of Tempile's tags, or the end of an element in which HTML has only text. */
const NEXT_IN_TEXT = new Map(
  ['title', 'textarea'].map((tag) => [tag, new RegExp(String.raw`(${CONTROL_START})|</${tag}[\s/>]`, 'gi')]),
);

/**
 * HTML's parser throws an unknown tag out of a table or a select, and a `<tr>` out of an unknown tag. It does neither
 * to a `<template>`, so this one parses each of Tempile's tags as if it were one.
 */
class TempileParser extends Parser<DefaultTreeAdapterMap> implements Surroundings {
  source!: Source;
  keepsDocument = false;
  readonly #budget = new Budget();
  /** Where on the stack an open `<title>` or `<textarea>` stands, if it holds Tempile's tags. */
  #textDepth?: number;
  #lastAttached?: Token.Location | null;

  get text(): string {
    return this.source.text;
  }

  get openTag(): string | undefined {
    return (this.openElements.current as Html.Element | undefined)?.tagName;
  }

  get textTags(): string[] | undefined {
    if (!this.#textDepth) return undefined;
    const { items, stackTop } = this.openElements;
    return (items.slice(this.#textDepth, stackTop + 1) as Html.Element[]).map(({ tagName }) => tagName);
  }

  warn(reason: string, offset: number): void {
    warn(reason, this.source.at(offset));
  }

  override onStartTag(token: Token.TagToken): void {
    const { tagName, location } = token;
    const isHtml = !this.tokenizer.inForeignNode;
    const isKept = this.keepsDocument && /^(html|head|body)$/.test(tagName);
    const isText = isHtml && this.#holdsControl(token);
    if (isHtml && (isKept || isText || CONTROL_TAGS.has(tagName))) token.tagID = html.TAG_ID.TEMPLATE;
    if (isHtml && token.selfClosing && CONTROL_TAGS.has(tagName))
      this.warn(
        `"/>" does not close <${tagName}>, so it holds what follows. Write </${tagName}>.`,
        location!.startOffset,
      );
    super.onStartTag(token);
    if (this.#lastAttached !== location)
      this.warn(`HTML allows no <${tagName}> here, so its tags are left out.`, location!.startOffset);
    else if (isText) [this.#textDepth, this.skipNextNewLine] = [this.openElements.stackTop, tagName === 'textarea'];
  }

  override _attachElementToTree(...details: Parameters<Parser<DefaultTreeAdapterMap>['_attachElementToTree']>): void {
    this.#lastAttached = details[1];
    if (this.source) checkMemory(this.source.at(details[1]?.startOffset ?? 0));
    super._attachElementToTree(...details);
  }

  #holdsControl({ tagName, location }: Token.TagToken): boolean {
    const next = NEXT_IN_TEXT.get(tagName);
    if (next) next.lastIndex = location!.endOffset;
    return !!next?.exec(this.text)?.[1];
  }

  override onComment(token: Token.CommentToken): void {
    checkMemory(this.source.at(token.location!.startOffset));
    super.onComment(token);
  }

  override onDoctype({ location }: Token.DoctypeToken): void {
    if (!this.keepsDocument || this.openElements.stackTop) return;
    const doctype = { nodeName: '#documentType', sourceCodeLocation: location } as Html.DocumentType;
    this.treeAdapter.appendChild(this.openElements.items[0], doctype);
  }

  /** A template is closed only by its own end tag, but Tempile's tags also close with what is around them. */
  override onEndTag(token: Token.TagToken): void {
    const { items, stackTop, tagIDs } = this.openElements;
    const open = items as Html.Element[];
    let index = stackTop;
    while (index > 0 && open[index].tagName.toLowerCase() !== token.tagName) index--;
    const isTemplate = (at: number) => tagIDs[at] === html.TAG_ID.TEMPLATE && open[at].namespaceURI === html.NS.HTML;
    if (!index) return token.tagName === 'template' ? undefined : super.onEndTag(token);
    const closesItself = isTemplate(index);
    for (let inner = stackTop; inner >= index; inner--)
      if (isTemplate(inner)) super.onEndTag({ ...token, tagName: open[inner].tagName, tagID: html.TAG_ID.TEMPLATE });
    if (!closesItself) super.onEndTag(token);
    if (index === this.#textDepth) this.#textDepth = undefined;
  }

  override onItemPush(node: Html.ParentNode, tagId: number, isTop: boolean): void {
    super.onItemPush(node, tagId, isTop);
    // The parser's own root is pushed before this class is set up.
    if (!this.source) return;
    const place = this.source.at(this.currentToken?.location?.startOffset ?? 0);
    checkDepth(this.openElements.stackTop, place);
    this.#budget.spend(place);
  }
}

/** A fragment has no doctype, `html`, `head` or `body`, unless `keepsDocument` is set. */
export function parseHtml(source: Source, keepsDocument: boolean): Html.ChildNode[] {
  const treeAdapter = createTreeAdapter();
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false, treeAdapter };
  const parser = TempileParser.getFragmentParser<DefaultTreeAdapterMap>(null, options) as TempileParser;
  const tokenizer = Object.assign(new TempileTokenizer(parser.options, parser), { surroundings: parser });
  Object.assign(parser, { source, keepsDocument, tokenizer });
  parser.tokenizer.write(source.text, true);
  treeAdapter.flush();
  return (parser.document.childNodes[0] as Html.Element).childNodes;
}

export const childrenOf = (element: Html.Element): Html.ChildNode[] =>
  ((element as Html.Template).content ?? element).childNodes;
