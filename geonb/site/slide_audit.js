// Evaluated in a lecture by previews and tests. Returns the faults of the slide in view, in pixels of the stage.
() => {
  const LEAST = { text: 18, calculator: 14, drawing: 11 };
  const slide = document.querySelector(".lecture-slide:not([hidden])");
  const scale = slide.getBoundingClientRect().width / slide.offsetWidth;
  const faults = new Set();
  const quote = (node) => `${[node.localName, ...node.classList].join(".")} “${node.textContent.trim().slice(0, 40)}”`;

  const findOverflow = (node, room) => {
    const box = node.getBoundingClientRect();
    if (node.matches("mjx-assistive-mml, .geonb-unseen") || (box.width && !node.checkVisibility())) return;
    const beyond = Math.max(room.left - box.left, box.right - room.right, room.top - box.top, box.bottom - room.bottom);
    if (box.width && beyond > 3 * scale) return faults.add(`overflow by ${Math.round(beyond / scale)} px: ${quote(node)}`);
    if (node.matches(".geonb-form, .geonb-notes")) return; // a long form or note scrolls by design
    if (node.matches("svg, math, mjx-math")) return;
    const confines = node.matches("header, .lecture-body, .lecture-column, .lecture-caption, .geonb-drawing, .geonb-results, .geonb-calc");
    for (const child of node.children) findOverflow(child, confines ? box : room);
  };
  for (const part of slide.children) findOverflow(part, slide.getBoundingClientRect());

  const texts = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const element = texts.currentNode.parentElement;
    if (!texts.currentNode.data.trim() || !element.checkVisibility()) continue;
    if (/\\[a-zA-Z]{2,}|\\[([]/.test(texts.currentNode.data)) faults.add(`raw LaTeX: ${quote(element)}`);
    // Subscripts and fractions are judged by the line that they belong to.
    const line = element.closest("text, mjx-container, math") ?? element.closest("sub, sup, .geonb-sub")?.parentElement ?? element;
    const drawn = line.localName === "text";
    const zoom = drawn ? Math.hypot(line.getScreenCTM().a, line.getScreenCTM().b) / scale : 1;
    const size = parseFloat(getComputedStyle(line).fontSize) * zoom;
    const least = drawn ? LEAST.drawing : line.closest(".geonb-calc") ? LEAST.calculator : LEAST.text;
    if (size && size < least) faults.add(`type of ${size.toFixed(1)} px${drawn ? " in a drawing" : `: ${quote(line)}`}`);
  }
  if (!slide.querySelector(".lecture-body").textContent.trim() && !slide.querySelector("svg, img")) faults.add("empty");
  return [...faults];
}
