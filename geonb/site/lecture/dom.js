// Making elements, and taking copies and sentences from the page.

export function make(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter(Boolean));
  return element;
}

/** A copy that can stand beside its original, with no ids and nothing to click. */
export function copy(node) {
  const twin = node.cloneNode(true);
  if (!(twin instanceof Element)) return twin;
  for (const extra of twin.querySelectorAll(".headerlink, .copybtn")) extra.remove();
  for (const link of twin.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  for (const element of [twin, ...twin.querySelectorAll("[id], [tabindex]")]) {
    if (element instanceof HTMLElement) element.removeAttribute("id");
    element.removeAttribute("tabindex");
  }
  // Punctuation or a value must not wrap away from the formula before it.
  for (const formula of twin.querySelectorAll("span.math")) {
    const mark = formula.nextSibling?.data?.match(/^(?:[,;:)]+| = [\d.]*\d\u00a0?)/)?.[0];
    if (!mark) continue;
    formula.nextSibling.deleteData(0, mark.length);
    const whole = make("span", "lecture-unbroken");
    formula.replaceWith(whole);
    whole.append(formula, mark);
  }
  return twin;
}

export const contents = (element) => [...copy(element).childNodes];

export const wordCount = (node) => node.textContent.split(/\s+/).filter(Boolean).length;

const SENTENCE_GAP = /(?<=[.?!][)”]?)(?<!\b(?:[A-Z]|al|e\.g|i\.e|Fig|No|vs)\.)\s+(?=[^a-z\s]|$)/;

/** Copies of a paragraph's sentences, each in a span. */
export function sentences(paragraph) {
  const found = [make("span")];
  for (const node of contents(paragraph)) {
    if (node.nodeType !== Node.TEXT_NODE) {
      found.at(-1).append(node);
      continue;
    }
    const closedInBold = /^\s/.test(node.data) && /[.?!]$/.test(found.at(-1).textContent);
    node.data.split(SENTENCE_GAP).forEach((text, index) => {
      if (index || closedInBold) found.push(make("span"));
      found.at(-1).append(text);
    });
  }
  return found.filter((sentence) => sentence.textContent.trim());
}

/** A paragraph of the first sentence, and of as many more as keep within `words`. */
export function opening(parts, words, className = "") {
  let used = 0;
  const kept = parts.filter((sentence, index) => (used += wordCount(sentence)) <= words || !index);
  return make("p", className, ...kept.flatMap((sentence) => [sentence, " "]));
}
