import { html, Parser, type Token, type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { words } from '../core/html.ts';
import { Budget, checkDepth } from '../core/limits.ts';
import type { Source } from '../core/source.ts';

export const CONTROL_TAGS = words('if elseif else for out logic import include content slot tempile');

/**
 * HTML's parser throws an unknown tag out of a table or a select, and a `<tr>` out of an unknown tag. It does neither
 * to a `<template>`, so this one parses each of Tempile's tags as if it were one.
 */
class TempileParser extends Parser<DefaultTreeAdapterMap> {
  source!: Source;
  keepsDocument = false;
  readonly #budget = new Budget();

  override onStartTag(token: Token.TagToken): void {
    const isKept = this.keepsDocument && /^(html|head|body)$/.test(token.tagName);
    if ((isKept || CONTROL_TAGS.has(token.tagName)) && !this.tokenizer.inForeignNode)
      token.tagID = html.TAG_ID.TEMPLATE;
    super.onStartTag(token);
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
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  const parser = TempileParser.getFragmentParser<DefaultTreeAdapterMap>(null, options) as TempileParser;
  Object.assign(parser, { source, keepsDocument });
  parser.tokenizer.write(source.text, true);
  return (parser.document.childNodes[0] as Html.Element).childNodes;
}

export const childrenOf = (element: Html.Element): Html.ChildNode[] =>
  ((element as Html.Template).content ?? element).childNodes;
