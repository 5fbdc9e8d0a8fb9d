import { html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { FormValue } from '../../component/form-value.ts';
import { define } from '../../component/define.ts';
import { forwardClicks } from '../../component/events.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { fileSize, messageForAny } from '../../schema/messages/file-message.ts';
import { close, file as fileIcon, upload } from '../../theme/icons.ts';
import { watchLocale } from '../language-watch.ts';
import { localeOf } from '../language.ts';
import { word } from '../words.ts';
import { toFormValue } from './base/to-form-value.ts';
import { MtFieldBase } from './base/field.ts';
import { isSameFile, refusalOf, toFileList } from './files/file-rules.ts';
import { fileStyles } from './files/file.styles.ts';
import { MtNativeField } from './base/native-field.ts';
import type { FieldReport } from './base/validated.ts';

/**
 * Files, chosen or dropped, in a list with their sizes. With `multiple`, each choice adds to the list.
 *
 * @tag mt-file
 * @attr {'user' | 'environment'} capture - Asks a phone for this camera or microphone.
 * @slot - The text in the drop zone.
 * @csspart input - The native control, which covers the drop zone.
 * @csspart list - The list of files.
 * @csspart file - One file.
 * @csspart size - Its size.
 * @csspart remove - The button that removes it.
 * @cssstate dragover - Files are held over it.
 */
export class MtFile extends MtNativeField<HTMLInputElement> {
  static override styles: CSSResultGroup = [MtFieldBase.styles, fileStyles];
  static override properties: PropertyDeclarations = {
    files: { attribute: false, noAccessor: true },
    accept: reflected(''),
    multiple: reflected(false),
    maxSize: reflected(Infinity, 'max-size'),
  };
  protected static override forwarded = ['name', 'required', 'accept', 'multiple', 'capture'];

  /** The extensions and media types that it takes. */
  declare accept: string;
  /** Lets several files be chosen. */
  declare multiple: boolean;
  /** The largest file, in bytes. */
  declare maxSize: number;

  #files: File[] = [];
  /** Why files of the last choice were left out, one line for each. */
  #refusals = '';

  constructor() {
    super('input');
    const { control } = this;
    control.type = 'file';
    forwardClicks(this, () => control);
    // What the picker gives is only an offer, so its own events stay inside.
    control.addEventListener('input', (event) => event.stopPropagation());
    control.addEventListener('change', (event) => {
      event.stopPropagation();
      this.#offer([...control.files!]);
    });
  }

  /** The kind of control, as a native one names it. */
  get type(): 'file' {
    return 'file';
  }

  /** The chosen files. */
  get files(): FileList {
    return toFileList(this.#files);
  }

  set files(files: Iterable<File> | null) {
    this.#setFiles([...(files ?? [])]);
    this.sync();
  }

  /** As on a native input, it can only be set to `''`, which empties the list. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null) {
    this.control.value = value ?? '';
    this.files = null;
  }

  override connectedCallback(): void {
    watchLocale(this);
    super.connectedCallback();
  }

  #setFiles(files: File[], refusals = ''): void {
    this.#files = files;
    this.#refusals = refusals;
    this.control.files = toFileList(files);
  }

  #offer(offered: File[]): void {
    const before = this.#files;
    const reasonFor = (file: File) =>
      offered.length > 1 && !this.multiple
        ? word(this, 'oneFile')
        : refusalOf(file, this.accept, this.maxSize, localeOf(this));
    const refusals = offered.filter(reasonFor).map((file) => `${word(this, 'notAdded', file.name)} ${reasonFor(file)}`);
    const added = offered.filter((file) => !reasonFor(file) && !before.some((other) => isSameFile(file, other)));
    this.#setFiles(added.length ? [...(this.multiple ? before : []), ...added] : before, refusals.join('\n'));
    if (added.length) announceEdit(this.control.parentNode!, 'input', 'change');
    else this.sync();
  }

  #remove(file: File): void {
    this.#setFiles(this.#files.filter((other) => other !== file));
    this.control.focus();
    announceEdit(this.control.parentNode!, 'input', 'change');
  }

  #handleDrag(event: DragEvent): void {
    const isOffer = !this.isDisabled && !!event.dataTransfer?.types.includes('Files');
    this.setState('dragover', isOffer && event.type === 'dragover');
    if (!isOffer || event.type === 'dragleave') return;
    event.preventDefault();
    if (event.type === 'drop') this.#offer([...event.dataTransfer!.files]);
  }

  protected restore(state: FormValue): void {
    const entries = state instanceof FormData ? [...state.values()] : [state];
    this.#setFiles(entries.filter((entry): entry is File => entry instanceof File && !!entry.name));
  }

  protected restoreDefault(): void {
    this.#setFiles([]);
  }

  protected report(): FieldReport {
    const files = this.#files;
    // With nothing chosen, a native input submits a file with no name.
    const value = toFormValue(
      this.name,
      files.length ? files : [new File([], '', { type: 'application/octet-stream' })],
    );
    const input = this.multiple ? files : (files[0] ?? null);
    return {
      value,
      state: files.length ? value : null,
      input,
      validity: this.control.validity,
      wordIssue: messageForAny,
      isDirty: files.length > 0,
    };
  }

  protected override willUpdate(): void {
    if (!this.#refusals) return;
    this.shownError = this.#refusals;
    this.setState('user-invalid', true);
  }

  protected renderControl(): TemplateResult {
    const drag = (event: DragEvent) => this.#handleDrag(event);
    const renderFile = (file: File) =>
      html`<li part="file">
        ${icon(fileIcon)}<bdi>${file.name}</bdi><span part="size">${fileSize(file.size, localeOf(this))}</span>
        <button
          part="remove"
          aria-label=${word(this, 'removeNamed', file.name)}
          ?disabled=${this.isDisabled}
          @click=${() => this.#remove(file)}
        >
          ${icon(close)}
        </button>
      </li>`;
    return html`${this.renderLabel()}
      <div part="control" aria-disabled=${this.isDisabled} @dragover=${drag} @dragleave=${drag} @drop=${drag}>
        ${icon(upload)}<slot>${word(this, this.multiple ? 'dropFiles' : 'dropFile')}</slot>${this.control}
      </div>
      <ul part="list" ?hidden=${!this.#files.length}>
        ${this.#files.map(renderFile)}
      </ul>`;
  }
}

define('mt-file', MtFile);

declare global {
  interface HTMLElementTagNameMap {
    'mt-file': MtFile;
  }
}
