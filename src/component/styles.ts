import { css } from 'lit';
import { token } from './token.ts';

export { token };

/** What an element with no transition starts from. */
export const stillStyles = css`
  :host {
    font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
    color: ${token('color.text')};
  }
  * {
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  svg {
    flex: none;
    width: 1.125em;
    height: 1.125em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

/** Stops transitions for those who ask for that. The function lets a bundler drop it. */
export const reducedMotionStyles = /* @__PURE__ */ (() => css`
  @media (prefers-reduced-motion) {
    * {
      transition: none !important;
    }
  }
`)();

/** What every element of the kit starts from. */
export const baseStyles = /* @__PURE__ */ (() => css`
  ${stillStyles}${reducedMotionStyles}
`)();
