import { css, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { icon } from '../../component/icon.ts';
import { user } from '../../theme/icons.ts';
import { localeOf } from '../language.ts';
import { MtPicture } from './picture.ts';

function initialsOf(name: string, locale: string): string {
  const [first = '', ...rest] = name.match(/(?<!\S)[\p{L}\p{N}]\p{M}*/gu) ?? [];
  return (first + (rest.at(-1) ?? '')).toLocaleUpperCase(locale);
}

/**
 * A person's picture or, without one, their initials.
 *
 * @tag mt-avatar
 */
export class MtAvatar extends MtPicture {
  static override styles: CSSResultGroup = [
    MtPicture.styles,
    css`
      :host {
        width: calc(var(--_scale) * 2.5em);
        aspect-ratio: 1;
      }
      [part='base'] {
        aspect-ratio: 1;
        border-radius: var(--_corners, ${token('radius.round')});
      }
      :host([shape='round']) {
        --_corners: ${token('radius.round')};
      }
      [part='fallback'] {
        background: color-mix(in srgb, ${token('color.primary')} 14%, ${token('color.background')});
        color: ${token('color.primary')};
        font-size: calc(var(--_scale) * 1em);
        font-weight: ${token('text.weight.medium')};
        line-height: 1;
      }
      svg {
        width: 55%;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { initials: reflected('') };

  /** Default: the first letters of the first and last words of `alt`. */
  declare initials: string;

  protected renderFallback(): string | TemplateResult {
    return this.initials || initialsOf(this.alt, localeOf(this)) || icon(user);
  }
}

define('mt-avatar', MtAvatar);

declare global {
  interface HTMLElementTagNameMap {
    'mt-avatar': MtAvatar;
  }
}
