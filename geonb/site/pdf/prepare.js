// Evaluated in a typeset page before it is printed. Returns the page's headings.
async ({ site, inside }) => {
  const article = document.querySelector("article");
  const all = (selector) => [...article.querySelectorAll(selector)];
  const frame = Object.assign(document.createElement("div"), { className: "bd-content" });
  frame.append(article);
  document.body.replaceChildren(frame);

  for (const node of all(".headerlink, .copybtn, .geonb-status, button, mjx-assistive-mml")) node.remove();
  // Folded code stays out, and so does a worked example's table of every result. All else is unfolded.
  for (const node of all("details.hide, .geonb-result > details:not(:has(.geonb-working))")) node.remove();
  for (const cell of all(".cell")) if (!cell.children.length) cell.remove();
  for (const node of all(".toggle-hidden")) node.classList.remove("toggle-hidden");
  for (const fold of all("details")) {
    const title = Object.assign(document.createElement("p"), { className: "print-fold" });
    title.textContent = fold.querySelector("summary").textContent.trim();
    fold.querySelector("summary").remove();
    fold.replaceWith(title, ...fold.childNodes);
  }

  for (const link of all("a[href]")) {
    const address = new URL(link.href);
    if (link.href.startsWith(site)) link.href = `${inside}${address.pathname.slice(1)}${address.hash}`;
    else if (["localhost", "127.0.0.1"].includes(address.hostname)) link.removeAttribute("href");
  }
  // Chromium records where an anchor falls only if the page links to it.
  for (const { id } of all("[id]:not(svg *)")) {
    document.body.append(Object.assign(document.createElement("a"), { href: `#${id}`, hidden: true }));
  }

  article.offsetHeight; // unfolding may call for another font
  await document.fonts.ready;
  // Paper cannot scroll, so what is too wide shrinks.
  const scrollers = "div.math mjx-container, .geonb-sum, .geonb-scroll, .pst-scrollable-table-container, div.text_html";
  for (const box of all(scrollers).reverse()) {
    for (let tries = 0; tries < 4 && box.scrollWidth > box.clientWidth + 1; tries++) {
      const zoom = (0.99 * box.clientWidth) / box.scrollWidth;
      for (const child of box.children) child.style.zoom = (child.style.zoom || 1) * zoom;
    }
  }

  return all("section > :is(h1, h2, h3), .geonb-reference :is(h2, h3)")
    .map((heading) => ({
      level: Number(heading.localName[1]),
      anchor: heading.id || heading.parentElement.id || heading.parentElement.querySelector("[id]")?.id || "",
      text: heading.textContent.replace(/\s+/g, " ").trim(),
    }));
}
