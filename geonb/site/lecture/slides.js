// Lays a chapter's outline out as slides.
import { contents, copy, make } from "./dom.js";
import { paginate, picture, shrink, spread, tooTall, tooWide } from "./fit.js";
import { block, bullets, table } from "./outline.js";

const SIDE = 330; // the width of a caption beside its figure
const GUTTER = 36;
const LEAST_ZOOM = 1.05; // of a worked example's drawing
const LEAST_FIGURE_ZOOM = 1.2;
const COMPANION = { width: 450, leastZoom: 1.1, leastType: 24 }; // a drawing beside a derivation

/**
 * The slides, as hidden children of `stage`. Each has its `element`, the `steps` that presses reveal,
 * its `section`, and the `source` element that it stands for in the page.
 */
export function layOut(chapter, stage) {
  const deck = new Deck(chapter, stage);
  deck.title();
  chapter.sections.forEach((section) => deck.section(section));
  return deck.finish();
}

class Deck {
  #slides = [];
  #section;
  #drawing = null; // the latest illustration of this section, or else of the one that holds it
  #mainDrawing = null;

  constructor(chapter, stage) {
    Object.assign(this, { chapter, stage });
    this.#section = chapter.sections[0];
  }

  finish() {
    this.#slides.at(-1).element.hidden = true;
    return this.#slides;
  }

  /** Start a slide, and leave it in view so that what goes into its `body` can be measured. */
  #open(source, kind, part = "") {
    const { heading, parent } = this.#section;
    const above = this.chapter.sections.find(({ element }) => element === parent)?.heading;
    const title = make("h2", "", ...contents(heading), part && make("span", "lecture-part", ` ${part}`));
    const header = make("header", "", above && make("p", "lecture-above", ...contents(above)), title);
    const body = make("div", "lecture-body");
    const element = make("section", `lecture-slide lecture-${kind}-slide`, header, body);
    element.setAttribute("role", "group");
    element.setAttribute("aria-roledescription", "slide");
    if (this.#slides.length) this.#slides.at(-1).element.hidden = true;
    this.stage.append(element);
    shrink(title, () => tooWide(title) || tooTall(header), 26);
    this.#slides.push({ element, body, source, section: this.#section, steps: [] });
    return this.#slides.at(-1);
  }

  #discard() {
    this.#slides.pop().element.remove();
  }

  title() {
    const { objectives } = this.chapter;
    const { element, body } = this.#open(this.#section.element, "title");
    const number = element.querySelector(".section-number");
    number?.remove();
    if (number) element.firstChild.prepend(make("p", "lecture-above", `Chapter ${parseInt(number.textContent)}`));
    const aims = [...objectives.querySelectorAll(":scope > :is(ul, ol)")].flatMap(bullets);
    const label = make("p", "lecture-label", ...contents(objectives.querySelector(".admonition-title")));
    body.append(label, ...aims.map(({ node }) => node));
    shrink(body, () => tooTall(body));
  }

  section(section) {
    this.#section = section;
    this.#drawing = section.parent && this.#mainDrawing;
    let run = [];
    for (const item of section.items) {
      if (item.kind === "block") {
        run.push(item);
        continue;
      }
      this.#flow(run);
      run = [];
      this[item.kind](item);
    }
    this.#flow(run);
    if (!section.parent) this.#mainDrawing = this.#drawing;
  }

  #flow(blocks, part = "") {
    if (!blocks.length) return;
    const start = (source) => {
      const slide = this.#open(source, "flow", part);
      slide.body.append((slide.column = make("div", "lecture-column")));
      return slide;
    };
    const trial = start(blocks[0].source);
    const drawing = this.#companion(blocks, trial);
    const pages = paginate(blocks, trial.column);
    this.#discard();
    for (const page of pages) {
      const slide = start(page[0].source);
      if (drawing) slide.body.prepend(drawing.cloneNode(true));
      slide.column.append(...page.map(({ node }) => node));
      spread(slide.column, page);
      // A slide opens on its first step. After that, whatever follows a step waits with it.
      const shown = [[]];
      page.forEach((item, index) => {
        if (index && (item.step || item.leads) && !page[index - 1].leads && page.some(({ step }) => step)) shown.push([]);
        shown.at(-1).push(item.node);
      });
      slide.steps = shown.slice(1);
    }
  }

  /** Put the section's drawing beside a derivation, if both stay legible. */
  #companion(blocks, { body, column }) {
    if (!this.#drawing || !blocks.some(({ derived }) => derived) || blocks.some(({ table }) => table)) return null;
    const drawing = picture(this.#drawing);
    if (drawing.zoom(COMPANION.width, body.clientHeight) < COMPANION.leastZoom) return null;
    drawing.resize(COMPANION.width, body.clientHeight);
    body.prepend(drawing.node);
    const fits = blocks.every(({ node }) => {
      const twin = node.cloneNode(true);
      column.replaceChildren(twin);
      return shrink(twin, () => tooWide(twin), COMPANION.leastType);
    });
    if (!fits) drawing.node.remove();
    return fits ? drawing.node : null;
  }

  /** A picture as large as it can be, with its words below it or beside it. Returns its zoom. */
  #illustrate({ body }, drawing, words) {
    const [width, height] = [body.clientWidth, body.clientHeight];
    if (!words) {
      drawing.resize(width, height);
      body.append(drawing.node);
      return drawing.zoom(width, height);
    }
    words.classList.add("lecture-caption");
    words.style.fontSize = "";
    body.append(words);
    const below = [width, height - words.offsetHeight - GUTTER / 2];
    const beside = [width - SIDE - GUTTER, height];
    body.classList.add("lecture-beside");
    const aside = drawing.zoom(...beside) > drawing.zoom(...below) * 1.05 && shrink(words, () => tooTall(body));
    body.classList.toggle("lecture-beside", aside);
    if (!aside) words.style.fontSize = "";
    drawing.resize(...(aside ? beside : below));
    body.prepend(drawing.node);
    return drawing.zoom(...(aside ? beside : below));
  }

  /** Panels that would be small together are shared among slides. */
  figure(item, from = 0, to = item.art.children.length) {
    const { source, art, caption } = item;
    if (art.matches(".geonb-panels")) this.#drawing = art;
    const zoom = this.#illustrate(this.#open(source, "figure"), picture(art, from, to), caption?.cloneNode(true));
    if (zoom >= LEAST_FIGURE_ZOOM || to - from < 2) return;
    this.#discard();
    const middle = Math.ceil((from + to) / 2);
    this.figure(item, from, middle);
    this.figure(item, middle, to);
  }

  example({ source, statement, remark }) {
    const art = source.querySelector(".geonb-panels");
    this.#problem(source, statement, art);
    const results = make("div", "", make("dl", "lecture-results", ...contents(source.querySelector(".geonb-main"))));
    const notes = [...source.querySelectorAll(".geonb-warnings li")].map((note) => make("p", "", ...contents(note)));
    const remarks = [remark, ...notes].filter(Boolean);
    const drawing = picture(art);
    // Remarks that would squeeze the drawing go on to a slide of their own.
    const moved = [];
    for (;;) {
      const slide = this.#open(source, "figure", "Results");
      if (remarks.length) slide.element.append(make("div", "lecture-remarks", ...remarks));
      if (this.#illustrate(slide, drawing, results) >= LEAST_ZOOM || !remarks.length) break;
      moved.unshift(remarks.pop());
      this.#discard();
    }
    this.#flow(moved.map((words) => block(source, make("div", "lecture-point", words))), "Results");
    let idea;
    const lines = [...source.querySelectorAll(".geonb-working > *")].map((line) => {
      if (line.matches(".geonb-heading")) idea = line;
      return { ...working(source, line), idea };
    });
    this.#flow(lines, "Working");
  }

  /** The statement and its data, beside the drawing's first panel where there is room. */
  #problem(source, statement, art) {
    const given = source.querySelector(".geonb-given");
    const data = make("ul", "lecture-given", ...contents(given.querySelector("ul")));
    const blocks = [
      ...[statement, data.children.length && data].filter(Boolean).map((node) => block(source, node)),
      ...[...given.querySelectorAll("table")].map((grid) => ({ ...table(grid), source })),
    ];
    const { body } = this.#open(source, "problem");
    const drawing = picture(art, 0, 1);
    drawing.resize(COMPANION.width, body.clientHeight);
    const column = make("div", "lecture-column", ...blocks.map(({ node }) => node));
    body.append(column, drawing.node);
    const overflows = () => tooTall(column) || blocks.some(({ node }) => tooWide(node));
    if (drawing.zoom(COMPANION.width, body.clientHeight) >= 1 && shrink(column, overflows, 22)) return;
    // Long tables of data take the drawing's place.
    const tables = blocks.filter(({ table }) => table).map(({ node }) => node);
    const side = make("div", "lecture-column", ...tables);
    column.style.fontSize = "";
    drawing.node.replaceWith(side);
    if (tables.length && !tooTall(side) && shrink(column, overflows, 22)) return;
    this.#discard();
    this.#flow(blocks);
  }

  concept({ source }) {
    const slide = this.#open(source, "concept");
    const [title, ...rest] = source.children;
    const question = make("p", "lecture-question", ...contents(title));
    const folded = source.querySelector("details .sd-card-body");
    const answer = folded && make("div", "lecture-answer", ...contents(folded));
    slide.body.append(question, ...rest.filter((part) => !part.matches("details")).map(copy), answer ?? "");
    if (answer) slide.steps = [[answer]];
    shrink(slide.body, () => tooTall(slide.body) || tooWide(slide.body));
  }

  /** The calculator itself moves into `berth` while its slide shows. Its things to try take turns below it. */
  calculator({ source, tries }) {
    const slide = this.#open(source, "calculator");
    slide.berth = make("div", "lecture-berth");
    slide.body.append(slide.berth);
    if (!tries.length) return;
    const strip = make("div", "lecture-tries");
    slide.body.append(strip);
    const turns = tries.map((words, index) =>
      make("div", "lecture-try", make("b", "", `Try ${index + 1} of ${tries.length}`), words),
    );
    strip.append(...turns);
    shrink(strip, () => strip.offsetHeight > 70, 18);
    slide.steps = turns.slice(1).map((turn) => [turn]);
  }
}

function working(source, line) {
  if (line.matches(".geonb-scroll")) return { ...table(line), source, step: true };
  if (line.matches(".geonb-step")) return block(source, make("div", "lecture-step", ...contents(line)), { step: true });
  const heading = line.matches(".geonb-heading");
  const node = make("p", heading ? "lecture-label" : "lecture-small", ...contents(line));
  return block(source, node, { leads: !line.matches(".geonb-note") });
}
