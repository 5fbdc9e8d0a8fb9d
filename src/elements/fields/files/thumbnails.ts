/** Pixels across: twice what is shown, for a dense screen. */
const WIDTH = 96;

/** Small pictures of files. They are drawn on canvases, which need no URL and so no leave from a CSP. */
export class Thumbnails {
  readonly #drawn = new WeakMap<File, HTMLCanvasElement | undefined>();
  /** One at a time, since a decoded photo is large. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(readonly onDrawn: () => void) {}

  /** Nothing until it is drawn, and nothing for a file that the browser cannot decode. */
  of(file: File): HTMLCanvasElement | undefined {
    if (!this.#drawn.has(file) && file.type.startsWith('image/')) {
      this.#drawn.set(file, undefined);
      this.#queue = this.#queue.then(() => this.#draw(file)).catch(() => {});
    }
    return this.#drawn.get(file);
  }

  async #draw(file: File): Promise<void> {
    const bitmap = await createImageBitmap(file);
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = WIDTH;
    canvas.part = 'thumbnail';
    canvas.ariaHidden = 'true';
    const { width, height } = bitmap;
    const side = Math.min(width, height);
    const context = canvas.getContext('2d')!;
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, (width - side) / 2, (height - side) / 2, side, side, 0, 0, WIDTH, WIDTH);
    bitmap.close();
    this.#drawn.set(file, canvas);
    this.onDrawn();
  }
}
