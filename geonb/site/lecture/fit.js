// Fits things to a slide by measuring them. Sizes are pixels of the 1280 × 720 stage.
import { copy, make } from "./dom.js";

const LEAST_TYPE = 20;
const GREATEST_ZOOM = 2.4;
const GAP = 16; // between blocks, as in the style sheet

const typeSize = (element) => parseFloat(getComputedStyle(element).fontSize);
export const tooWide = (element) => element.scrollWidth > element.clientWidth + 1;
export const tooTall = (element) => element.scrollHeight > element.clientHeight + 1;

/** Make the type smaller while `overflows()`, down to a floor. Says whether that was enough. */
export function shrink(element, overflows, least = LEAST_TYPE) {
  for (let size = Math.floor(typeSize(element)) - 1; overflows(); size -= 1) {
    if (size < least) return false;
    element.style.fontSize = `${size}px`;
  }
  return true;
}

/** A copy of a plot, or of a range of a drawing's panels, with the zoom at which it fills a given room. */
export function picture(art, from = 0, to = Infinity) {
  const node = copy(art);
  node.className = "lecture-art";
  if (art.localName === "img") node.removeAttribute("style");
  node.replaceChildren(...[...node.children].slice(from, to));
  const panels =
    art.localName === "img"
      ? [{ element: node, width: art.naturalWidth, height: art.naturalHeight }]
      : [...node.children].map((element) => {
          const { width, height } = element.viewBox.baseVal;
          return { element, width, height };
        });

  /** The panels go in the number of rows that shows them largest. */
  function arrange(width, height) {
    const options = panels.map((_, fewer) => {
      const rows = chunks(panels, Math.ceil(panels.length / (fewer + 1)));
      const across = Math.max(...rows.map((row) => sum(row.map((panel) => panel.width))));
      const down = sum(rows.map((row) => Math.max(...row.map((panel) => panel.height))));
      return { across, zoom: Math.min(width / across, height / down, GREATEST_ZOOM) };
    });
    return options.reduce((best, option) => (option.zoom > best.zoom * 1.1 ? option : best));
  }

  return {
    node,
    zoom: (width, height) => arrange(width, height).zoom,
    resize(width, height) {
      const { across, zoom } = arrange(width, height);
      node.style.width = `${Math.ceil(across * zoom)}px`;
      for (const { element, width, height } of panels) {
        element.style.cssText = `width:${Math.floor(width * zoom)}px;height:${Math.floor(height * zoom)}px`;
      }
    },
  };
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}

/** Share blocks among slides, evenly and in order. `column` is an empty one to measure them in. */
export function paginate(blocks, column) {
  const room = column.clientHeight;
  const fitted = blocks.flatMap((block) => fit(block, column, room));
  column.replaceChildren();
  const groups = [];
  fitted.forEach((block, index) => {
    const joins = fitted[index - 1]?.leads && height([...groups.at(-1), block]) <= room;
    joins ? groups.at(-1).push(block) : groups.push([block]);
  });

  // The best way to set the groups from each one on: fewest slides, then even ones that break between ideas.
  const best = { [groups.length]: { cost: 0, pages: [] } };
  for (let from = groups.length - 1; from >= 0; from--) {
    for (let to = from + 1; to <= groups.length; to++) {
      const page = groups.slice(from, to).flat();
      if (to > from + 1 && height(page) > room) break;
      const interrupts = page.at(-1).idea && page.at(-1).idea === groups[to]?.[0].idea;
      const cost = 10 + (1 - height(page) / room) ** 2 + (interrupts ? 0.2 : 0) + best[to].cost;
      if (!best[from] || cost < best[from].cost) best[from] = { cost, pages: [page, ...best[to].pages] };
    }
  }
  return best[0].pages;
}

/** Let a slide's blocks use some of the room that they leave. */
export function spread(column, blocks) {
  const spare = column.clientHeight - height(blocks);
  const extra = Math.max(0, Math.min(spare / (blocks.length + 1), 1.5 * GAP));
  column.style.gap = `${GAP + Math.floor(extra)}px`;
  column.style.paddingTop = `${Math.max(0, Math.floor((spare - extra * (blocks.length - 1)) * 0.35))}px`;
}

const height = (blocks) => sum(blocks.map((block) => block.height + GAP)) - GAP;

/** A block at a size that fits the column, or the pieces of a table that cannot. */
function fit(block, column, room) {
  const { node } = block;
  column.replaceChildren(node);
  if (tooWide(node)) node.classList.add("lecture-stacked");
  const fits = shrink(node, () => tooWide(node) || node.offsetHeight > room);
  const halves = !fits && block.table && halve(node, tooWide(node));
  if (halves) return halves.flatMap((half) => fit({ ...block, node: half }, column, room));
  if (!fits) node.classList.add("lecture-scrolls");
  return { ...block, height: node.offsetHeight + 1 };
}

/** Two tables that share a table's columns or its rows, each with its headings. */
function halve(node, byColumns) {
  const lines = (table) =>
    byColumns ? [...table.rows].map((row) => [...row.cells].slice(1)) : [[...table.querySelectorAll("tbody tr")]];
  const count = lines(node.querySelector("table"))[0].length;
  if (count < 2) return null;
  return [true, false].map((first) => {
    const half = make("div", "lecture-table", ...node.cloneNode(true).children);
    for (const line of lines(half.querySelector("table"))) {
      line.forEach((part, index) => index < count / 2 !== first && part.remove());
    }
    return half;
  });
}
