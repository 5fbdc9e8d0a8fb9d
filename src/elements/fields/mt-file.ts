import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { FormValue } from '../../component/form-value.ts';
import { define } from '../../component/define.ts';
import { forwardClicks } from '../../component/events.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { nameOfStored } from '../../plan/stored-name.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { fileSize, messageForAny } from '../../schema/messages/file-message.ts';
import { close, file as fileIcon, upload } from '../../theme/icons.ts';
import { watchLocale } from '../language-watch.ts';
import { localeOf, say } from '../language.ts';
import { word } from '../words.ts';
import { toFormValue } from './base/to-form-value.ts';
import { MtFieldBase } from './base/field.ts';
import { isFile, toFileList } from './files/file-list.ts';
import { asAccepted, foldersIn, isSameFile, refusalOf } from './files/file-rules.ts';
import { fileStyles } from './files/file.styles.ts';
import { Refusal } from './files/refusal.ts';
import { Thumbnails } from './files/thumbnails.ts';
import { MtNativeField } from './base/native-field.ts';
import { SHOW_UPLOAD, type ShowsUpload, type Upload } from './base/protocol.ts';
import { refuseIfReadOnly } from './base/read-only.ts';
import { NOTHING, type FieldReport } from './base/validated.ts';

/** A new file, or the text that stands for a stored one. */
type Entry = File | string;

const isStored = (entry: Entry) => typeof entry === 'string';
const isSameList = (a: Entry[], b: Entry[]) => a.length === b.length && a.every((entry, at) => entry === b[at]);

/**
 * Files, chosen or dropped, in a list with their sizes. With `multiple`, each choice adds to the list.
 *
 * @tag mt-file
 * @attr {'user' | 'environment'} capture - Asks a phone for this camera or microphone.
 * @slot - The text in the drop zone.
 * @csspart input - The native control, which covers the drop zone.
 * @csspart list - The list of files.
 * @csspart file - One file.
 * @csspart thumbnail - Its picture, if it is one.
 * @csspart size - Its size.
 * @csspart progress - How much of it an enhanced form has sent.
 * @csspart remove - The button that removes it, or calls its upload off.
 * @cssstate dragover - Files are held over it.
 */
export class MtFile extends MtNativeField<HTMLInputElement> implements ShowsUpload {
  static override styles: CSSResultGroup = [MtFieldBase.styles, fileStyles];
  static override properties: PropertyDeclarations = {
    files: { attribute: false, noAccessor: true },
    stored: { attribute: false, noAccessor: true },
    accept: reflected(''),
    multiple: reflected(false),
    maxSize: reflected(Infinity, 'max-size'),
  };
  protected static override forwarded = ['name', 'readonly', 'accept', 'multiple', 'capture'];

  /** The extensions and media types that it takes. */
  declare accept: string;
  /** Lets several files be chosen. */
  declare multiple: boolean;
  /** The largest file, in bytes. */
  declare maxSize: number;

  #files: File[] = [];
  /** Until a user or a script sets it, it follows the attribute. */
  #stored?: string[];
  #hasRemovedStored = false;
  #reported: Entry[] = [];
  #upload?: Upload;
  readonly #refusal = new Refusal(this, () => this.sync());
  readonly #thumbnails = new Thumbnails(() => this.requestUpdate());

  constructor() {
    super('input');
    const { control } = this;
    control.type = 'file';
    forwardClicks(this, () => control);
    control.addEventListener('click', refuseIfReadOnly);
    // Focus comes here from a remove button, whose key may still be down.
    control.addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && event.preventDefault());
    // What the picker gives is only an offer, so its own events stay inside.
    control.addEventListener('input', (event) => event.stopPropagation());
    control.addEventListener('change', (event) => {
      event.stopPropagation();
      this.#offer([...control.files!]);
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes.filter((name) => name !== 'value'), 'stored'];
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
    const next = [...(files ?? [])];
    // A framework hands the same list back, which must not hide a refusal.
    if (!next.length || !isSameList(next, this.#files)) this.#setFiles(next);
    this.sync();
  }

  /**
   * Texts, such as URLs or paths, that stand for files which the server already has. They are listed and submitted
   * before the new files. The attribute gives one to start with, and to return to on reset.
   * @attr stored
   */
  get stored(): string[] {
    return [...(this.#stored ?? this.#defaultStored)];
  }

  set stored(stored: string | readonly string[] | null | undefined) {
    const next = [stored ?? []].flat().filter(Boolean);
    // A framework hands the same list back.
    this.#hasRemovedStored &&= isSameList(next, this.stored);
    this.#stored = next;
    this.sync();
  }

  /** As on a native input, it can only be set to `''`, which empties the list. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null) {
    this.control.value = value ?? '';
    this.#keepStored([]);
    this.files = null;
  }

  /** Whether it is valid. Fires `invalid` if not, but shows nothing. */
  override checkValidity(): boolean {
    this.#refusal.isQuiet = true;
    const isValid = super.checkValidity();
    this.#refusal.isQuiet = false;
    return isValid;
  }

  /** @internal */
  [SHOW_UPLOAD](upload: Upload | undefined): void {
    this.#upload = upload;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    watchLocale(this);
    super.connectedCallback();
  }

  get #defaultStored(): string[] {
    const written = this.getAttribute('stored');
    return written ? [written] : [];
  }

  /** The same array for the same entries, so that an own schema is not asked again. */
  get #entries(): Entry[] {
    const entries = [...this.stored, ...this.#files];
    if (!isSameList(entries, this.#reported)) this.#reported = entries;
    return this.#reported;
  }

  #setEntries(entries: Entry[]): void {
    this.#setFiles(entries.filter(isFile));
    this.#keepStored(entries.filter(isStored));
  }

  #keepStored(kept: string[]): void {
    this.#hasRemovedStored ||= kept.length < this.stored.length;
    this.#stored = kept;
  }

  #setFiles(files: File[], refusals = ''): void {
    if (files.length && !this.multiple) this.#keepStored([]);
    this.#files = files;
    this.#refusal.set(refusals);
    this.control.files = toFileList(files);
  }

  #offer(offered: File[], folders: File[] = []): void {
    const before = this.#files;
    if (this.readOnly) return this.#setFiles(before);
    const reasonFor = (file: File) =>
      folders.includes(file)
        ? say(this, 'file')
        : offered.length > 1 && !this.multiple
          ? word(this, 'oneFile')
          : refusalOf(file, this.accept, this.maxSize, localeOf(this));
    const refusals = offered.filter(reasonFor).map((file) => `${word(this, 'notAdded', file.name)} ${reasonFor(file)}`);
    const added = offered
      .filter((file) => !reasonFor(file) && !before.some((other) => isSameFile(file, other)))
      .map((file) => asAccepted(file, this.accept));
    this.#setFiles(added.length ? [...(this.multiple ? before : []), ...added] : before, refusals.join('\n'));
    if (added.length) announceEdit(this.control.parentNode!, 'input', 'change');
    else this.sync();
  }

  #remove(index: number): void {
    this.#setEntries(this.#entries.filter((_, at) => at !== index));
    this.control.focus();
    announceEdit(this.control.parentNode!, 'input', 'change');
  }

  #handleDrag(event: DragEvent): void {
    const isOffer = !this.isDisabled && !!event.dataTransfer?.types.includes('Files');
    this.setState('dragover', isOffer && !this.readOnly && event.type === 'dragover');
    if (!isOffer || event.type === 'dragleave') return;
    event.preventDefault();
    const files = [...event.dataTransfer!.files];
    if (event.type === 'drop') this.#offer(files, foldersIn(files, event.dataTransfer!.items));
  }

  protected restore(state: FormValue): void {
    const entries = state instanceof FormData ? [...state.values()] : [state];
    this.#setEntries(
      entries.filter((entry): entry is Entry => (isFile(entry) ? !!entry.name : !!entry && entry !== NOTHING)),
    );
  }

  protected restoreDefault(): void {
    this.#setFiles([]);
    this.#stored = undefined;
    this.#hasRemovedStored = false;
  }

  protected override sync(): void {
    this.control.required = this.required && !this.stored.length;
    super.sync();
  }

  protected report(): FieldReport {
    const entries = this.#entries;
    const isDirty = !isSameList(entries, this.#defaultStored);
    // With nothing chosen, a native input submits a file with no name. To a server that means "keep what you have".
    const isRemoved = this.#hasRemovedStored || this.#defaultStored.length;
    const blank = isRemoved ? '' : new File([], '', { type: 'application/octet-stream' });
    const value = toFormValue(this.name, entries.length ? entries : [blank]);
    const input = this.multiple ? entries : (entries.at(-1) ?? null);
    const { message } = this.#refusal;
    return {
      value,
      state: isDirty ? (toFormValue('file', entries) ?? NOTHING) : null,
      input,
      validity: { valueMissing: this.control.validity.valueMissing, customError: !!message },
      message: message || undefined,
      wordIssue: messageForAny,
      isDirty,
    };
  }

  protected override willUpdate(): void {
    const { text, hasStoppedSubmit } = this.#refusal;
    if (!text) return;
    this.shownError = hasStoppedSubmit && this.validity.valid ? `${text}\n${word(this, 'submitAgain')}` : text;
    this.setState('user-invalid', true);
  }

  #renderEntry(entry: Entry, index: number): TemplateResult {
    const name = isStored(entry) ? nameOfStored(entry) || word(this, 'storedFile') : entry.name;
    const share = this.#upload?.shares.get(entry as File);
    const upload = share === undefined ? undefined : this.#upload;
    return html`<li part="file">
      ${(!isStored(entry) && this.#thumbnails.of(entry)) || icon(fileIcon)}<bdi>${name}</bdi>
      ${upload ? html`<progress part="progress" aria-label=${name} value=${share!}></progress>` : nothing}
      ${isStored(entry) ? nothing : html`<span part="size">${fileSize(entry.size, localeOf(this))}</span>`}
      <button
        part="remove"
        aria-label=${upload ? word(this, 'cancelUpload') : word(this, 'removeNamed', name)}
        ?disabled=${this.isDisabled}
        ?hidden=${this.readOnly}
        @click=${() => (upload ? upload.cancel() : this.#remove(index))}
      >
        ${icon(close)}
      </button>
    </li>`;
  }

  protected renderControl(): TemplateResult {
    const drag = (event: DragEvent) => this.#handleDrag(event);
    const [entries, { readOnly }] = [this.#entries, this];
    const list = html`<ul part="list" ?hidden=${!entries.length}>
      ${entries.map((entry, index) => this.#renderEntry(entry, index))}
    </ul>`;
    const prompt = html`${icon(upload)}<slot>${word(this, this.multiple ? 'dropFiles' : 'dropFile')}</slot>`;
    // With nothing to choose, the list takes the place of the prompt.
    return html`${this.renderLabel()}
      <div part="control" aria-disabled=${this.isDisabled} @dragover=${drag} @dragleave=${drag} @drop=${drag}>
        ${readOnly ? list : prompt}${this.control}
      </div>
      ${readOnly ? nothing : list}`;
  }
}

define('mt-file', MtFile);

declare global {
  interface HTMLElementTagNameMap {
    'mt-file': MtFile;
  }
}
