// The lecture on screen: its frame, its place among the slides, and the page's state around it.
import { contents, make } from "./dom.js";
import { outline } from "./outline.js";
import { layOut } from "./slides.js";

const STAGE = { width: 1280, height: 720 };
const ICONS = {
  previous: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  sections: "M4 6h16M4 12h16M4 18h16",
  screen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  close: "M6 6l12 12M18 6L6 18",
  lecture: "M3 4h18v12H3zM12 16v4M8 20h8",
};
const KEYS =
  "→ Space or Page Down: next · ← or Page Up: back · with Shift: a whole slide · N and P: next and " +
  "previous section · S: sections · F: full screen · B: blank · Esc: leave";

export function button(icon, label, action, text = "") {
  const element = make("button");
  element.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`;
  element.append(text);
  Object.assign(element, { type: "button", title: label, ariaLabel: text || label, onclick: action });
  return element;
}

export class Show {
  #slides = null;
  #index = 0;
  #step = 0;
  #lent = null; // a calculator on loan from the page, and what keeps its place there
  #silenced = [];

  constructor(article, onLeave) {
    Object.assign(this, { article, onLeave });
    this.name = make("span", "lecture-name");
    this.counter = make("span", "lecture-counter");
    this.spoken = make("p", "lecture-spoken");
    this.spoken.setAttribute("role", "status");
    this.menu = Object.assign(make("nav", "lecture-menu"), { hidden: true, ariaLabel: "Sections" });
    this.menuButton = button("sections", "Sections (S)", () => this.toggleMenu(), "Sections");
    this.menuButton.ariaExpanded = "false";
    const footer = make(
      "footer",
      "",
      this.name,
      this.menuButton,
      button("previous", "Back", () => this.back()),
      this.counter,
      button("next", "Next", () => this.next()),
      document.fullscreenEnabled && button("screen", "Full screen", () => this.toggleFullScreen()),
      button("close", "Leave the lecture", () => this.leave()),
    );
    // After a click, Space should go on to the next slide and not press the same button again.
    footer.addEventListener("click", ({ detail }) => detail && this.menu.hidden && this.#focus());
    this.deck = make("div", "lecture-deck");
    this.stage = make("div", "lecture-stage", this.deck, this.menu, footer, this.spoken);
    this.root = Object.assign(make("div", "geonb-lecture", this.stage), { hidden: true, tabIndex: -1 });
    Object.assign(this.root, { role: "dialog", ariaModal: "true", ariaLabel: "Lecture" });
    document.body.append(this.root);
    new ResizeObserver(() => this.#scale()).observe(this.root);
  }

  get isOpen() {
    return !this.root.hidden;
  }

  /** Open at a slide's number, or at the slide for an element of the page. */
  open(place) {
    this.root.hidden = false;
    document.documentElement.classList.add("geonb-lecturing");
    this.#silenced = [...document.body.children].filter((child) => child !== this.root && !child.inert);
    for (const element of this.#silenced) element.inert = true;
    if (!this.#slides) this.#prepare();
    this.#scale();
    this.#focus();
    place instanceof Element ? this.goToElement(place) : this.go(place - 1);
  }

  leave() {
    const { source, section } = this.#slides[this.#index];
    this.#giveBack();
    this.toggleMenu(false);
    this.toggleBlank(false);
    this.root.hidden = true;
    document.documentElement.classList.remove("geonb-lecturing");
    for (const element of this.#silenced) element.inert = false;
    this.#record(null);
    const startsSection = this.#slides[this.#index - 1]?.section !== section && !source.matches(".geonb-calc");
    const place = startsSection ? section.element : source;
    const settle = () => place.scrollIntoView({ behavior: "instant" });
    settle();
    this.onLeave();
    // The page is laid out afresh when the window shrinks.
    if (document.fullscreenElement) document.exitFullscreen().then(() => requestAnimationFrame(settle));
  }

  #prepare() {
    const chapter = outline(this.article);
    this.name.append(...contents(chapter.heading));
    this.#slides = layOut(chapter, this.deck);
    const entries = [];
    this.#slides.forEach(({ element, section }, index) => {
      element.ariaLabel = `${index + 1} of ${this.#slides.length}`;
      if (section === this.#slides[index - 1]?.section) return;
      const entry = make("button", section.parent ? "lecture-minor" : "", make("span", "", ...contents(section.heading)));
      entry.append(make("span", "", ` ${index + 1}`));
      entry.onclick = () => this.go(index);
      entries.push(entry);
      section.entry = entry;
    });
    this.menu.append(make("div", "", ...entries), make("p", "lecture-small", KEYS));
  }

  #scale() {
    const { clientWidth, clientHeight } = this.root;
    this.stage.style.scale = Math.min(clientWidth / STAGE.width, clientHeight / STAGE.height) || 1;
  }

  #focus() {
    this.root.focus({ preventScroll: true });
  }

  /** Show a slide with `step` of its steps revealed. */
  go(index, step = 0) {
    const left = this.#slides[this.#index];
    this.#index = Math.max(0, Math.min(index, this.#slides.length - 1));
    const slide = this.#slides[this.#index];
    this.#step = Math.min(step, slide.steps.length);
    this.toggleMenu(false);
    this.toggleBlank(false);
    if (slide !== left) {
      if (left.element.contains(document.activeElement)) this.#focus();
      left.element.hidden = true;
      this.#giveBack();
    }
    slide.element.hidden = false;
    slide.steps.forEach((nodes, position) => {
      for (const node of nodes) node.classList.toggle("lecture-waiting", position >= this.#step);
    });
    if (slide.berth && !this.#lent) this.#borrow(slide);
    this.counter.textContent = `${this.#index + 1} / ${this.#slides.length}`;
    this.counter.classList.toggle("lecture-more", this.#step < slide.steps.length);
    this.stage.style.setProperty("--progress", (this.#index + 1) / this.#slides.length);
    this.spoken.textContent = this.#step
      ? slide.steps[this.#step - 1].map((node) => node.textContent).join(" ")
      : `Slide ${slide.element.ariaLabel}: ${slide.section.heading.textContent}`;
    this.#record(this.#index + 1);
  }

  /** Show the first slide that comes from an element, or from after it. */
  goToElement(element) {
    const after = Node.DOCUMENT_POSITION_FOLLOWING;
    const index = this.#slides.findIndex(({ source }) => {
      const place = source === this.#lent?.calculator ? this.#lent.keeper : source;
      return source === element || (element !== this.#lent?.calculator && element.compareDocumentPosition(place) & after);
    });
    this.go(index < 0 ? Infinity : index);
  }

  next() {
    if (this.#step < this.#slides[this.#index].steps.length) this.go(this.#index, this.#step + 1);
    else if (this.#index < this.#slides.length - 1) this.go(this.#index + 1);
  }

  back() {
    if (this.#step) this.go(this.#index, this.#step - 1);
    else if (this.#index) this.go(this.#index - 1, Infinity);
  }

  skipSlide(direction) {
    this.go(this.#index + direction, Infinity);
  }

  skipSection(direction) {
    const starts = [...this.#slides.keys()].filter((n) => this.#slides[n].section !== this.#slides[n - 1]?.section);
    const index = direction > 0 ? starts.find((n) => n > this.#index) : starts.findLast((n) => n < this.#index);
    if (index !== undefined) this.go(index);
  }

  toggleMenu(open = this.menu.hidden) {
    if (open !== this.menu.hidden) return;
    this.menu.hidden = !open;
    this.deck.inert = open;
    this.menuButton.ariaExpanded = String(open);
    const { entry } = this.#slides[this.#index].section;
    for (const other of this.menu.querySelectorAll("button")) other.ariaCurrent = String(other === entry);
    open ? entry.focus() : this.#focus();
  }

  toggleBlank(blank) {
    this.root.classList.toggle("lecture-blank", blank);
  }

  toggleFullScreen() {
    const change = document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.();
    change?.catch(() => {}); // a frame may forbid it
  }

  #borrow({ source: calculator, berth }) {
    const keeper = make("div");
    keeper.style.height = `${calculator.offsetHeight}px`;
    calculator.replaceWith(keeper);
    berth.append(calculator);
    this.#lent = { calculator, keeper };
  }

  #giveBack() {
    this.#lent?.keeper.replaceWith(this.#lent.calculator);
    this.#lent = null;
  }

  /** Keep the slide's number in the address. */
  #record(number) {
    const address = new URL(location);
    if (number) address.searchParams.set("lecture", number);
    else address.searchParams.delete("lecture");
    try {
      if (address.href !== location.href) history.replaceState(history.state, "", address);
    } catch {
      // Safari limits how often a page may do this, and a held key can pass the limit.
    }
  }
}
