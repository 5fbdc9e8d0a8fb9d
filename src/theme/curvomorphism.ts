import { propertyOf, radii } from './tokens.ts';

export interface CurvomorphismOptions {
  /** The name of a radius token. Default: the `radius` attribute, else `medium`. */
  radius?: string;
  /** The point that the round corners face, in viewport pixels. */
  centerX?: number;
  centerY?: number;
}

/** One element, or a group whose members face the middle of their joint box. */
type Target = HTMLElement | Iterable<HTMLElement>;

interface Job {
  elements: HTMLElement[];
  isGroup: boolean;
  options: CurvomorphismOptions;
}

type Box = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
type Measure = (element: Element) => Box;

const middleOf = ({ left, top, width, height }: Box) => [left + width / 2, top + height / 2];
const hasArea = ({ width, height }: Box) => width > 0 && height > 0;

function toJob(target: Target, options: CurvomorphismOptions): Job {
  // A form or a select is both an element and iterable.
  const isGroup = !('nodeType' in target);
  return { elements: isGroup ? [...target] : [target], isGroup, options };
}

function ancestorsOf(element: Element): HTMLElement[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent as HTMLElement, ...ancestorsOf(parent)] : [];
}

function centreAround(element: Element, measure: Measure): number[] {
  const ancestors = ancestorsOf(element);
  const marked = ancestors.find((ancestor) => ancestor.matches('[center-point],[data-center-x][data-center-y]'));
  if (marked && !marked.hasAttribute('center-point')) return [+marked.dataset.centerX!, +marked.dataset.centerY!];
  const frame = marked ?? ancestors.find((ancestor) => hasArea(measure(ancestor)));
  return frame ? middleOf(measure(frame)) : [innerWidth / 2, innerHeight / 2];
}

function jointBox(boxes: Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    [left, top] = [Math.min(left, box.left), Math.min(top, box.top)];
    [right, bottom] = [Math.max(right, box.left + box.width), Math.max(bottom, box.top + box.height)];
  }
  return { left, top, width: right - left, height: bottom - top };
}

function radiusOf(element: Element, { radius }: CurvomorphismOptions): string {
  const name = `radius.${radius ?? element.getAttribute('radius') ?? 'medium'}`;
  return `var(${CSS.escape(propertyOf(name))},${radii[name as keyof typeof radii] ?? '12px'})`;
}

function plan({ elements, isGroup, options }: Job, measure: Measure): [HTMLElement, string][] {
  const group = isGroup ? jointBox(elements.map(measure).filter(hasArea)) : undefined;
  const [slackX, slackY] = [group?.width, group?.height].map((extent = 0) => Math.max(1, extent / 100));
  return elements.map((element) => {
    const [x, y] = middleOf(measure(element));
    const centre = group ? middleOf(group) : centreAround(element, measure);
    const [across, down] = [x - (options.centerX ?? centre[0]), y - (options.centerY ?? centre[1])];
    const [left, right, top, bottom] = [across >= -slackX, across <= slackX, down >= -slackY, down <= slackY];
    const corners = [top && left, top && right, bottom && right, bottom && left];
    return [element, corners.map((isRound) => (isRound ? radiusOf(element, options) : '0px')).join(' ')];
  });
}

function setCorners({ style }: HTMLElement, corners: string): void {
  style.borderRadius = corners;
  // The kit's elements draw their box inside their shadow root.
  style.setProperty('--_corners', corners);
}

/** Measures every box before it writes, so that layout runs once. Gives the elements that it measured. */
function shape(jobs: Job[]): Set<Element> {
  const boxes = new Map<Element, Box>();
  const measure: Measure = (element) =>
    boxes.get(element) ?? boxes.set(element, element.getBoundingClientRect()).get(element)!;
  // A group comes last, to overrule a member that also shapes itself.
  const plans = jobs.sort((a, b) => +a.isGroup - +b.isGroup).flatMap((job) => plan(job, measure));
  for (const [element, corners] of new Map(plans)) setCorners(element, corners);
  return new Set(boxes.keys());
}

/** Rounds the corners that face a centre and squares the others, once. */
export function applyCurvomorphism(target: Target, options: CurvomorphismOptions = {}): void {
  shape([toJob(target, options)]);
}

const liveJobs = new Set<Job>();
let observed = new Set<Element>();
let observer: ResizeObserver | undefined;
let isQueued = false;

function refreshSoon(): void {
  if (!isQueued) queueMicrotask(refresh);
  isQueued = true;
}

function refresh(): void {
  isQueued = false;
  const measured = shape([...liveJobs]);
  observer ??= new ResizeObserver(refreshSoon);
  for (const element of observed) if (!measured.has(element)) observer.unobserve(element);
  for (const element of measured) if (!observed.has(element)) observer.observe(element);
  observed = measured;
  if (liveJobs.size) addEventListener('resize', refreshSoon);
  else removeEventListener('resize', refreshSoon);
}

/**
 * Keeps those of the elements that have the `curved` attribute shaped as sizes change. Returns a
 * function that stops it and takes the shape away.
 */
export function enableCurvomorphism(target: Target, options: CurvomorphismOptions = {}): () => void {
  const job = toJob(target, options);
  job.elements = job.elements.filter((element) => element.matches('[curved]:not([curved=false])'));
  if (job.elements.length) liveJobs.add(job);
  refreshSoon();
  return () => {
    if (!liveJobs.delete(job)) return;
    for (const element of job.elements) setCorners(element, '');
    refreshSoon();
  };
}
