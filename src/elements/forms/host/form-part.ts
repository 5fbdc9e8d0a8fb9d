import { MtElement } from '../../../component/element.ts';
import { reportMistake } from '../../../component/report.ts';
import '../mt-form.ts';
import { INSIDE, type Connected, type FormHost } from './protocol.ts';

/** An element that works only inside an `mt-form`. */
export abstract class MtFormPart extends MtElement {
  protected host: FormHost | null = null;

  override connectedCallback(): void {
    this.host = this.closest('mt-form');
    if (!this.host) reportMistake(this, 'It has no form to work with. Put it inside <mt-form>.');
    super.connectedCallback();
  }

  /** Undefined while the form has no store. A render that reads it runs again when the form's children change. */
  protected get connection(): Connected | undefined {
    // In a subtree that is being upgraded, the form may not be yet.
    if (this.host && !(INSIDE in this.host)) customElements.upgrade(this.host);
    const inside = this.host?.[INSIDE];
    void inside?.revision.value;
    return inside?.connection.value;
  }
}
