import { define } from '../../component/define.ts';
import { isOnServer } from '../../component/server.ts';
import { memberOf } from '../../controls/member-of.ts';
import { MtCheckableField } from './checks/checkable-field.ts';
import { createRadioKeys } from './checks/radio-keys.ts';
import type { FieldReport } from './base/validated.ts';

/**
 * A radio. Those with one name in one form are a group, as native ones are; so are those in one `mt-radio-group`.
 *
 * @tag mt-radio
 */
export class MtRadio extends MtCheckableField {
  /** The group when it last changed, so that those left behind are told too. */
  #lastPeers: MtRadio[] = [];
  readonly #keys = createRadioKeys(this, () => this.#peers);

  constructor() {
    super('radio');
    this.control.addEventListener('keydown', this.#keys);
    for (const type of ['focus', 'blur'])
      this.control.addEventListener(type, () => this.#peers.forEach((peer) => peer.requestUpdate()));
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#regroup();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#regroup();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#regroup();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (this.isConnected) this.#regroup();
  }

  /** All of its group in document order, itself included. */
  get #peers(): MtRadio[] {
    const { name, form } = this;
    const box = this.closest('mt-radio-group');
    if (isOnServer || (!box && !name)) return [this];
    const selector = box ? 'mt-radio' : `mt-radio[name="${CSS.escape(name)}"]`;
    const root = box ?? (this.getRootNode() as ParentNode);
    const found = [...memberOf(root, 'querySelectorAll').call(root, selector)];
    const peers = found.filter((peer): peer is MtRadio => #keys in peer && peer.form === form);
    return peers.includes(this) ? peers : [this];
  }

  /** Choosing this one would also change the one that is chosen. */
  protected override get isLocked(): boolean {
    return super.isLocked || this.#lastPeers.some((peer) => peer.readOnly && peer.checked && peer.isConnected);
  }

  protected override checkedChanged(): void {
    super.checkedChanged();
    this.#regroup();
  }

  #regroup(): void {
    const peers = this.#peers;
    if (this.checked && !this.group) for (const peer of peers) peer.control.checked = peer === this;
    for (const peer of new Set([...this.#lastPeers, ...peers])) {
      if (peers.includes(peer)) peer.#lastPeers = peers;
      peer.sync();
    }
  }

  protected override report(): FieldReport {
    const peers = this.#lastPeers.filter((peer) => peer === this || peer.isConnected === this.isConnected);
    const valueMissing = peers.some(({ required }) => required) && !peers.some(({ checked }) => checked);
    return { ...super.report(), validity: { valueMissing } };
  }

  protected override updated(): void {
    super.updated();
    const peers = this.#peers;
    // The group is one tab stop. Until that is decided, Tab enters at whichever radio it meets first.
    const stop =
      peers.find((peer) => peer.shadowRoot?.activeElement) ??
      peers.find((peer) => peer.checked && !peer.isDisabled && !peer.closest('[hidden]'));
    this.control.tabIndex = this === (stop ?? this) ? 0 : -1;
    this.control.ariaPosInSet = String(peers.indexOf(this) + 1);
    this.control.ariaSetSize = String(peers.length);
  }
}

define('mt-radio', MtRadio);

declare global {
  interface HTMLElementTagNameMap {
    'mt-radio': MtRadio;
  }
}
