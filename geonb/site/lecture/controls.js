// Keys, clickers and swipes.

const LEAST_SWIPE = 50; // px
const BOXES = "input, textarea, select";

export function listen(show) {
  const forward = (event) => (event.shiftKey ? show.skipSlide(1) : show.next());
  const backward = (event) => (event.shiftKey ? show.skipSlide(-1) : show.back());
  // Clickers send Page Up and Page Down, so those work wherever the focus is.
  const anywhere = {
    PageDown: forward,
    PageUp: backward,
    Escape: ({ target }) => {
      if (!show.menu.hidden) show.toggleMenu(false);
      else if (target.matches(BOXES)) show.root.focus();
      else show.leave();
    },
  };
  const moves = {
    ArrowRight: forward,
    ArrowDown: forward,
    ArrowLeft: backward,
    ArrowUp: backward,
    Home: () => show.go(0),
    End: () => show.go(Infinity, Infinity),
  };
  const letters = {
    n: () => show.skipSection(1),
    p: () => show.skipSection(-1),
    s: () => show.toggleMenu(),
    f: () => show.toggleFullScreen(),
    b: () => show.toggleBlank(),
    ".": () => show.toggleBlank(), // a clicker's blank button
  };

  function moveInMenu({ key, target }) {
    const { previousElementSibling: before, nextElementSibling: after, parentElement: list } = target;
    const places = { ArrowUp: before, ArrowLeft: before, Home: list.firstChild, End: list.lastChild };
    (key in places ? places[key] : after)?.focus();
  }

  function actionFor({ key, target }) {
    if (key in anywhere) return anywhere[key];
    if (target.matches(BOXES)) return null;
    if (key in moves) {
      if (target.matches(".lecture-menu button")) return moveInMenu;
      return target.closest("[role=slider]") ? null : moves[key];
    }
    if (key === " ") return target.matches("button, a") ? null : (event) => (event.shiftKey ? show.back() : show.next());
    return letters[key.toLowerCase()];
  }

  function onKey(event) {
    if (!show.isOpen || event.ctrlKey || event.altKey || event.metaKey) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action(event);
  }

  addEventListener("keydown", onKey, { capture: true });
  // The theme turns the page on an arrow key, even one that was meant for a slider.
  show.root.addEventListener("keydown", (event) => event.stopPropagation());
  show.root.addEventListener("click", () => show.toggleBlank(false));

  let start = null;
  show.root.addEventListener("pointerdown", (event) => {
    const swipes = event.pointerType !== "mouse" && event.isPrimary && !event.target.closest(".geonb-form");
    start = swipes ? event : null;
  });
  show.root.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!start) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    start = null;
    if (Math.abs(across) > Math.max(LEAST_SWIPE, Math.abs(down))) across < 0 ? show.next() : show.back();
  });
}
