import { css, type PropertyDeclarations, type PropertyValues } from 'lit';
import { MtBase } from '../../component/base.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import { enableCurvomorphism } from '../../theme/curvomorphism.ts';

/** After `baseStyles`, for an element that takes the type and colour of what is around it. */
export const inheritedStyles = css`
  :host {
    font: inherit;
    color: inherit;
  }
`;

/** A display element with a box, whose corners can face the centre of what holds it. */
export abstract class MtCurvable extends MtBase {
  static override properties: PropertyDeclarations = { curved: reflected(false), radius: reflected('medium') };

  /** Rounds only the corners that face the centre of its container. */
  declare curved: boolean;
  /** The radius token of those corners. */
  declare radius: 'none' | 'soft' | 'medium' | 'strong' | 'round';

  #straighten?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#curve();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#curve();
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has('curved') || changes.has('radius')) this.#curve();
  }

  #curve(): void {
    this.#straighten?.();
    const isCurved = this.curved && this.isConnected && !awaitsHydration(this, () => this.#curve());
    this.#straighten = isCurved ? enableCurvomorphism(this) : undefined;
  }
}
