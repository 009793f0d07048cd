// Reads a chapter's page as sections of items, leaving out its code and long prose.
//
// An item has a `kind` and the `source` element that it stands for in the page. Items of the kind
// "block" flow down slides together. The others have slides of their own.
import { contents, copy, make, opening, sentences, wordCount } from "./dom.js";

const WORDS = { statement: 85, remark: 42, bullet: 45, box: 80, leadIn: 50 };
const LEAST_BOLD_WORDS = 4; // fewer make a term, and more a point worth showing
const FORMULAS_TOGETHER = 3;
const UNDESCRIBED_PLOT = "Plot drawn by the code of this cell";
const REFERS_BACK = /^(It|Its|They|Their|Th(is|at|ese|ose|en|ere)|So|But|And|Yet|Both|Each|Either|Such|Here)\b/;
const LEFT_OUT = /^(exercises|references)$/i;
const TABLES = "table, .geonb-data";
const WRAPPERS = ".cell, .cell_output, div.output, .pst-scrollable-table-container, details.hide";
const PASSED_OVER = "summary, .cell_input, script, style, span:empty, .objectives, h1, h2, h3, h4, h5, section";

export const block = (source, node, traits = {}) => ({ kind: "block", source, node, ...traits });

export function outline(article) {
  const top = article.querySelector("h1").parentElement;
  const sections = [...top.querySelectorAll("section")].flatMap((element) => {
    const heading = copy(element.querySelector("h2, h3, h4, h5, h6"));
    if (LEFT_OUT.test(heading.textContent.trim())) return [];
    const parent = element.parentElement === top ? null : element.parentElement;
    const parts = partsOf(element);
    const items = itemsOf(parts);
    return { element, heading, parent, items: items.some(({ aside }) => !aside) ? items : gist(parts) };
  });
  const heading = copy(top.querySelector("h1"));
  return {
    heading,
    objectives: top.querySelector(".objectives"),
    sections: [{ element: top, heading, parent: null, items: itemsOf(partsOf(top)) }, ...sections],
  };
}

/** A section's own elements in reading order, with cells opened up into their outputs. */
function partsOf(element) {
  return [...element.children]
    .filter((child) => !child.matches(PASSED_OVER))
    .flatMap((child) => (child.matches(WRAPPERS) && !child.matches(".math") ? partsOf(child) : child));
}

const isProse = (part) => part?.localName === "p";
const isComplete = (text) => /[.?!][)”]?$/.test(text.textContent.trim());
const isList = (part) => part?.matches("ul, ol");

function itemsOf(parts) {
  const taken = new Set();
  const take = (part) => (taken.add(part), part);

  /** The words that run on into a part: a short paragraph, or the last sentence of a long one. */
  function leadIn(index, words) {
    const before = parts[index - 1];
    if (!isProse(before) || isComplete(before)) return null;
    const all = sentences(before);
    const whole = wordCount(before) <= words && !/^[a-z]/.test(before.textContent) && !hasPoint(before);
    return opening(whole ? all : all.slice(-1), Infinity, "lecture-note");
  }

  function read(part, index) {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    if (taken.has(part)) return [];
    if (isProse(part)) {
      const usedByNext = after?.matches(`${TABLES}, .geonb-result`) || (after && !isComplete(part));
      return hasPoint(part) ? boldPoint(part) : usedByNext ? [] : definition(part);
    }
    if (part.matches(".geonb-equation")) {
      const note = make("p", "lecture-note", ...contents(part.querySelector("p")));
      return equation(part, "", note, copy(part.querySelector(".math")));
    }
    if (part.matches("div.math")) {
      const lines = after?.matches("div.math") ? [part, take(after)] : [part];
      const next = parts[index + lines.length];
      const closing = isProse(next) && /^[a-z]/.test(next.textContent) && sentences(next)[0];
      // A sentence that runs from one equation to the next is shown with the second.
      const closes = closing && isComplete(closing);
      const words = [leadIn(index, WORDS.leadIn), closes && make("p", "lecture-note", closing)];
      return equation(part, "lecture-stacked", words[0], ...lines.map(copy), words[1]);
    }
    if (isList(part) || part.matches("dl")) {
      const lead = leadIn(index, 0);
      return [...(lead ? [block(part, lead, { leads: true })] : []), ...bullets(part)];
    }
    if (part.matches(TABLES)) {
      if (!isProse(before) || hasPoint(before)) return table(part);
      const lead = opening(sentences(before), WORDS.leadIn, "lecture-legend");
      return [block(part, lead, { leads: true, step: true }), table(part)];
    }
    if (part.matches(".geonb-result")) {
      const brief = (paragraph, words) => {
        const kept = isProse(paragraph) ? sentences(paragraph).filter((text) => !text.querySelector("code")) : [];
        return kept.length ? opening(kept, words) : null;
      };
      const closes = isProse(after) && isComplete(after) && !parts[index + 2]?.matches(`${TABLES}, .geonb-result`);
      const remark = closes && !hasPoint(after) ? brief(take(after), WORDS.remark) : null;
      return { kind: "example", source: part, statement: brief(before, WORDS.statement), remark };
    }
    if (part.matches(".geonb-calc")) {
      const list = isProse(after) ? parts[index + 2] : after;
      const tries = isList(list) ? [...take(list).children].map((item) => make("div", "", ...contents(item))) : [];
      return { kind: "calculator", source: part, tries };
    }
    if (part.matches("figure, img, .geonb-panels")) return figure(part);
    if (part.matches(".geonb-slips")) {
      return [...part.querySelectorAll("dl > div")].map((slip) =>
        block(part, make("dl", "lecture-slip", ...contents(slip)), { step: true }),
      );
    }
    if (part.matches(".concept")) return { kind: "concept", source: part };
    if (part.matches(".key-formulas")) return keyFormulas(part);
    if (part.matches(".admonition, blockquote") && wordCount(part) <= WORDS.box) {
      return block(part, make("div", "lecture-point", ...contents(part)), { step: true });
    }
    return [];
  }

  return parts.flatMap(read);
}

function equation(source, style, ...lines) {
  const node = make("div", `lecture-equation ${style}`, ...lines);
  return block(source, node, { step: true, derived: true, idea: source.closest(".cell") });
}

const hasPoint = (text) => [...text.querySelectorAll("strong")].some((bold) => wordCount(bold) >= LEAST_BOLD_WORDS);

function boldPoint(paragraph) {
  const all = sentences(paragraph);
  const bold = all.findIndex(hasPoint);
  const first = bold && REFERS_BACK.test(all[bold].textContent) ? bold - 1 : bold;
  const needed = all.slice(first, bold + 1).reduce((words, sentence) => words + wordCount(sentence), 0);
  const kept = all.slice(first).filter((sentence) => hasPoint(sentence) || isComplete(sentence));
  return block(paragraph, opening(kept, Math.max(needed, WORDS.remark), "lecture-point"), { step: true });
}

/** A sentence that names a term in bold, if it or the next one gives the term's formula. */
function definition(paragraph) {
  const all = sentences(paragraph);
  const hasFormula = (sentence) => sentence?.querySelector("mjx-c.mjx-c3D"); // MathJax's equals sign
  const at = all.findIndex((text, n) => text.querySelector("strong") && (hasFormula(text) || hasFormula(all[n + 1])));
  if (at < 0 || REFERS_BACK.test(all[at].textContent)) return [];
  const kept = all.slice(at, hasFormula(all[at]) ? at + 1 : at + 2);
  return block(paragraph, opening(kept, Infinity, "lecture-legend"), { step: true, aside: true });
}

/** For a section that is all prose: its sentences if they are few, else the leading and defining ones. */
function gist(parts) {
  const paragraphs = parts.filter(isProse);
  const isShort = paragraphs.reduce((words, paragraph) => words + wordCount(paragraph), 0) <= WORDS.statement;
  return paragraphs.flatMap((paragraph) => {
    const all = sentences(paragraph);
    const chief = all.filter((sentence, index) => !index || sentence.querySelector("strong"));
    const points = isShort ? all : [opening(chief, WORDS.statement)];
    return points.map((point) => block(paragraph, make("ul", "", make("li", "", point))));
  });
}

/** A list for each item, so that a slide can end after any of them. */
export function bullets(list) {
  if (list.localName === "dl") {
    return [...list.children].map((part) => block(list, make("dl", "", copy(part)), { leads: part.matches("dt") }));
  }
  return [...list.children].map((original, index) => {
    const item = copy(original);
    for (const text of item.querySelectorAll(":scope > p")) text.replaceWith(opening(sentences(text), WORDS.bullet));
    const single = make(list.localName, "", item);
    if (list.localName === "ol") single.start = list.start + index;
    return block(list, single, { idea: list });
  });
}

export function table(source) {
  const grid = copy(source.querySelector("table") ?? source);
  grid.className = "";
  const credit = source.querySelector(".geonb-aside");
  const node = make("div", "lecture-table", grid, credit && make("p", "lecture-small", ...contents(credit)));
  return block(source, node, { table: true });
}

function figure(source) {
  const art = source.querySelector(".geonb-panels, img") ?? source;
  const caption = source.querySelector("figcaption");
  const words = caption ? contents(caption) : art.alt && art.alt !== UNDESCRIBED_PLOT ? [art.alt] : null;
  return { kind: "figure", source, art, caption: words && make("div", "", ...words) };
}

function keyFormulas(box) {
  const blocks = [];
  let row = null;
  for (const part of partsOf(box).filter((part) => !part.matches(".admonition-title"))) {
    if (part.matches("div.math")) {
      if (!row || row.children.length === FORMULAS_TOGETHER) {
        blocks.push(block(box, (row = make("div", "lecture-formulas"))));
      }
      row.append(copy(part));
      continue;
    }
    row = null;
    if (isList(part)) blocks.push(...bullets(part));
    else if (part.matches("table")) blocks.push(table(part));
    else {
      const leads = part.nextElementSibling?.matches("div.math");
      blocks.push(block(box, make("div", "lecture-legend", copy(part)), { leads }));
    }
  }
  return blocks;
}
