// Puts what the theme and MathJax leave out within reach of a keyboard and a screen reader.
addEventListener("load", async () => {
  const sidebar = document.querySelector(".sidebar-primary-items__start");
  sidebar?.setAttribute("role", "region");
  sidebar?.setAttribute("aria-label", "Search and contents");

  await window.MathJax?.startup?.promise;
  await document.fonts.ready;
  const watcher = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  for (const box of document.querySelectorAll("article :is(mjx-container, .geonb-sum)")) watcher.observe(box);
});
