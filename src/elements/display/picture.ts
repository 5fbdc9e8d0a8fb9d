import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { shapeStyles, type Shape, type Size } from '../../component/vocabulary.ts';
import { MtCurvable } from './display.ts';
import { scaleStyles } from './scale.ts';

/**
 * A picture, with something in its place while it has no `src` or that fails to load.
 *
 * @csspart base - The frame.
 * @csspart image - The native image.
 * @csspart fallback - What stands in for it.
 * @fires load - The picture has loaded.
 * @fires error - The picture could not be loaded.
 */
export abstract class MtPicture extends MtCurvable {
  static override styles: CSSResultGroup = [
    baseStyles,
    scaleStyles,
    shapeStyles,
    css`
      :host {
        display: inline-block;
        flex: none;
        max-width: 100%;
        vertical-align: middle;
      }
      [part='base'] {
        width: 100%;
        height: 100%;
        overflow: hidden;
        border-radius: var(--_corners, ${token('radius.medium')});
        outline: 1px solid transparent;
        outline-offset: -1px;
      }
      [part='base'] > * {
        display: grid;
        place-items: center;
        width: 100%;
        height: 100%;
        object-fit: cover;
      }
      [part='fallback'] {
        background: ${token('color.surface-hover')};
        color: ${token('color.text-dim')};
      }
      svg {
        width: min(40%, 3em);
        height: auto;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    src: reflected(''),
    alt: reflected(''),
    size: reflected('medium'),
    shape: reflected(''),
    loading: reflected('lazy'),
  };

  /** An address, or a signal of one. */
  declare src: string;
  /** What it shows. Without this it is decoration. */
  declare alt: string;
  /** Its size. */
  declare size: Size;
  /** Its corners. */
  declare shape: Shape | '';
  /** With `lazy`, it loads only near the viewport. */
  declare loading: 'lazy' | 'eager';

  #hasFailed = false;

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if (attribute === 'src' && old !== value) this.#hasFailed = false;
    super.attributeChangedCallback(attribute, old, value);
  }

  protected abstract renderFallback(): unknown;

  #settle({ type }: Event): void {
    this.#hasFailed = type === 'error';
    this.requestUpdate();
    this.dispatchEvent(new Event(type));
  }

  protected override render(): TemplateResult {
    const { src, alt } = this;
    const picture =
      src && !this.#hasFailed
        ? html`<img
            part="image"
            loading=${this.loading}
            src=${src}
            alt=${alt}
            @load=${this.#settle}
            @error=${this.#settle}
          />`
        : html`<div part="fallback" role=${alt ? 'img' : nothing} aria-label=${alt || nothing}>
            ${this.renderFallback()}
          </div>`;
    return html`<div part="base">${picture}</div>`;
  }
}
