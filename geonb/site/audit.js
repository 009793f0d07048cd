// Evaluated in a typeset page by previews and tests. Returns the faults that a reader would see.
() => {
  const article = document.querySelector("article");
  const faults = [];
  const quote = (node) => node.textContent.replace(/\s+/g, " ").trim().slice(0, 90);
  const name = (node) => [node.localName, ...node.classList].join(".");

  for (const node of article.querySelectorAll("merror, mjx-assistive-mml mtext[mathcolor=red]")) {
    faults.push(`maths error: ${quote(node)}`);
  }

  const texts = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const node = texts.currentNode;
    if (node.parentElement.closest("code, .cell_input, script, style, annotation, mjx-container")) continue;
    if (/\\[a-zA-Z]{2,}|\\[([]|\$\S[^$]*[_^=][^$]*\$|\$\$|[_^]\{/.test(node.data)) {
      faults.push(`raw LaTeX: ${quote(node)}`);
    }
  }

  const ids = [...article.querySelectorAll("[data-geonb]")].map((node) => node.id);
  for (const id of ids.filter((id, index) => !id || ids.indexOf(id) !== index)) {
    faults.push(`missing or repeated id: "${id}"`);
  }

  const edge = Math.min(article.getBoundingClientRect().right, document.documentElement.clientWidth) + 1;
  const findOverflow = (node) => {
    const box = node.getBoundingClientRect();
    if (box.width && !node.checkVisibility()) return;
    if (box.right > edge) faults.push(`overflow by ${Math.round(box.right - edge)} px: ${name(node)} ${quote(node)}`);
    else if (getComputedStyle(node).overflowX === "visible") [...node.children].forEach(findOverflow);
  };
  [...article.children].forEach(findOverflow);
  const extra = document.documentElement.scrollWidth - document.documentElement.clientWidth;
  if (extra > 0) faults.push(`the page scrolls sideways by ${extra} px`);
  return faults;
}
