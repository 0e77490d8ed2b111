// The page of the flowchart: it zooms and moves the server's picture, and lights a step of it.
import { add, addNotice, ask, onState } from "../views/page";
import type { ChartState } from "../views/protocol";

const [smallest, largest, factor] = [0.1, 4, 1.25];

const bar = add(document.body, "div", "bar");
const notice = addNotice(document.body);
const view = add(document.body, "main", "chart");
view.tabIndex = 0;

let shown: ChartState | undefined;
let picture: SVGSVGElement | undefined;
let scale = 1;
/** Until the user chooses a scale, it follows the width of the page. */
let fitting = true;

const actions = {
  out: () => { zoom(scale / factor); },
  actual: () => { zoom(1); },
  in: () => { zoom(scale * factor); },
  fit,
  save: () => { ask({ type: "save" }); },
};
const keys: Partial<Record<string, () => void>> = { "-": actions.out, "+": actions.in, "=": actions.in, "0": actions.fit };
const buttons = (Object.keys(actions) as (keyof typeof actions)[]).map((name) => {
  const button = add(bar, "button", name);
  button.addEventListener("click", actions[name]);
  return { name, button };
});

function label(): void {
  const signs: Partial<Record<string, string>> = { out: "−", in: "+", actual: `${Math.round(scale * 100)} %` };
  for (const { name, button } of buttons) {
    button.title = button.ariaLabel = shown?.labels[name] ?? "";
    button.textContent = signs[name] ?? button.title;
    button.disabled = !picture;
  }
}

function resize(to: number): void {
  scale = Math.min(Math.max(to, Math.min(smallest, fittingScale())), largest);
  if (picture) {
    const { width, height } = picture.viewBox.baseVal;
    picture.setAttribute("width", String(Math.floor(width * scale)));
    picture.setAttribute("height", String(Math.floor(height * scale)));
  }
  label();
}

/** Changes the scale, and keeps in its place the part of the picture that is under a point of the page. */
function zoom(to: number, x = view.clientWidth / 2, y = view.offsetTop + view.clientHeight / 2): void {
  if (!picture) return;
  fitting = false;
  const before = picture.getBoundingClientRect();
  resize(to);
  const after = picture.getBoundingClientRect();
  const growth = after.width / before.width;
  view.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
}

/** The scale at which the whole width of the picture is in view. */
function fittingScale(): number {
  return picture && view.clientWidth > 0 ? Math.min(1, view.clientWidth / picture.viewBox.baseVal.width) : 1;
}

function fit(): void {
  fitting = true;
  rescale();
}

function rescale(): void {
  resize(fitting ? fittingScale() : scale);
}

function draw(svg: string): void {
  const parsed = svg ? new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg") : null;
  const { scrollLeft, scrollTop } = view;
  picture = parsed ?? undefined;
  picture?.querySelector("title")?.remove(); // it would be a tooltip everywhere
  for (const step of picture?.querySelectorAll<SVGElement>("[data-step]") ?? []) {
    step.tabIndex = 0;
    step.role = "link";
  }
  view.replaceChildren(...(picture ? [picture] : []));
  rescale();
  view.scrollTo(scrollLeft, scrollTop);
}

/** Marks a step's shape and, with a band behind it, its text. */
function light(index: number | undefined): void {
  picture?.querySelector(".band")?.remove();
  for (const element of picture?.querySelectorAll(".current") ?? []) element.classList.remove("current");
  const step = picture?.querySelector<SVGGElement>(`[data-step="${index ?? -1}"]`);
  if (!picture || !step) return;
  step.classList.add("current");
  step.parentElement?.classList.add("current");
  const { x, y, width, height } = step.getBBox();
  const band = document.createElementNS(picture.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ class: "band", x: x - 4, y: y - 1, width: width + 8, height: height + 2, rx: 3 })) {
    band.setAttribute(name, String(value));
  }
  step.before(band);
  if (!isInView(step)) step.scrollIntoView({ block: "center", inline: "center" });
}

function isInView(element: Element): boolean {
  const [inner, outer] = [element.getBoundingClientRect(), view.getBoundingClientRect()];
  return inner.top > outer.top && inner.bottom < outer.top + view.clientHeight && inner.left >= outer.left && inner.right <= outer.right;
}

/** Goes to the source of the statement of a shape that is nearest to a height on the page. */
function reveal(target: EventTarget | null, y: number): void {
  const steps = [...((target as Element).closest(".node")?.querySelectorAll<SVGElement>("[data-step]") ?? [])];
  const step = steps.find((each) => each.getBoundingClientRect().bottom + 1 >= y) ?? steps.at(-1);
  if (step) ask({ type: "reveal", index: Number(step.dataset.step) });
}

view.addEventListener("click", (event) => {
  reveal(event.target, event.clientY);
});

view.addEventListener(
  "wheel",
  (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A wheel sends large steps, and a pinch many small ones.
    zoom(scale * factor ** -Math.max(-1, Math.min(1, event.deltaY / 25)), event.clientX, event.clientY);
  },
  { passive: false },
);

view.addEventListener("pointerdown", (event) => {
  const onBackground = event.target !== view && !(event.target as Element).closest(".node");
  if (onBackground && event.button === 0 && event.pointerType === "mouse") view.setPointerCapture(event.pointerId);
});

view.addEventListener("pointermove", (event) => {
  if (view.hasPointerCapture(event.pointerId)) view.scrollBy(-event.movementX, -event.movementY);
});

window.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  keys[event.key]?.();
  if (event.key === "Enter") reveal(event.target, (event.target as Element).getBoundingClientRect().bottom);
});

new ResizeObserver(rescale).observe(view);

onState((state: ChartState) => {
  const before = shown;
  const isNew = state.uri !== before?.uri || before.svg === "";
  shown = state;
  notice.textContent = state.notice;
  view.classList.toggle("old", state.notice !== "");
  if (isNew) fitting = true;
  if (isNew || state.svg !== before.svg) draw(state.svg);
  if (isNew) picture?.querySelector(".terminal")?.scrollIntoView({ block: "end", inline: "center" });
  if (isNew || state.svg !== before.svg || state.current !== before.current) light(state.current);
  label();
});
