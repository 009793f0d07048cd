// Brings a page's calculators and exercises to life. Not a module, so that it also runs from file://.
(() => {
  const SELECTOR = ".geonb-calc[data-geonb], .geonb-exercise[data-geonb]";
  const PREFIX = "geonb:";
  const ADVICE = {
    file:
      "This shows the default only, because the page was opened as a file. To make it live, run " +
      "“geonb serve”, or “python3 -m http.server” in the site’s folder, and open the address that it prints.",
    failed:
      "The live version could not start, so this shows the default only. Check your connection and " +
      "reload the page in an up-to-date browser, or download the page as a notebook and run it in JupyterLab.",
    off: "The live version is switched off, so this shows the default only.",
  };
  const here = document.currentScript.src;
  const elements = [...document.querySelectorAll(SELECTOR)];
  if (!elements.length) return;

  function advise(element, reason) {
    let status = element.querySelector(".geonb-status");
    if (!status) {
      status = Object.assign(document.createElement("p"), { className: "geonb-status" });
      element.prepend(status);
    }
    status.setAttribute("role", "status");
    status.textContent = ADVICE[reason];
    element.dataset.static = reason;
    delete element.dataset.live;
  }

  /** The element that the address names, as in #id or #id=state. */
  function linked() {
    const [, id, state] = location.hash.match(/^#([^=]*)=?(.*)$/) ?? [];
    return { element: elements.find((element) => id && encodeURIComponent(element.id) === id), state };
  }

  /** A link that is made in a lecture opens in the lecture, where its element picks the slide. */
  function pageAddress() {
    return location.href.split("#")[0].replace(/([?&]lecture)=\d*/, "$1");
  }

  function reveal(element) {
    for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) {
      fold.open = true;
    }
    element.scrollIntoView({ behavior: "instant" });
  }

  function stored() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      return Object.fromEntries(keys.map((key) => [key.slice(PREFIX.length), localStorage.getItem(key)]));
    } catch {
      return {}; // storage is blocked
    }
  }

  function save({ key, text }) {
    try {
      localStorage.setItem(PREFIX + key, text);
    } catch {
      // Blocked or full. The worker remembers it until the page closes.
    }
  }

  /** Start Python, and return a function that mounts an element. */
  function connect() {
    const worker = new Worker(new URL("worker.js", here), { type: "module" });
    const waiting = new Map();
    let count = 0;
    let broken = false;

    function request(details) {
      const id = String(++count);
      const reply = new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
      worker.postMessage(JSON.stringify({ id, page: pageAddress(), ...details }));
      return { id, reply };
    }

    function fail(error) {
      if (broken) return;
      broken = true;
      console.error("The calculators could not run:", error);
      worker.terminate();
      for (const element of elements) advise(element, "failed");
    }

    const styles = new Promise((onload, onerror) => {
      const link = { rel: "stylesheet", href: new URL("manager.css", here), onload, onerror };
      // Ahead of the book's own styles, which refine it.
      document.querySelector("link[rel=stylesheet]").before(Object.assign(document.createElement("link"), link));
    });
    const manager = Promise.all([import(new URL("manager.js", here)), styles]).then(
      ([{ Manager }]) => new Manager(request),
    );

    async function receive(messages) {
      await (await manager).receive(messages.filter(({ type }) => type.startsWith("comm_")));
      for (const message of messages) {
        if (message.type === "save") save(message);
        if (message.type === "copy") navigator.clipboard?.writeText(message.text).catch(() => {});
        if (message.type === "failed") fail(message.error);
        if (message.type === "done") {
          const { resolve, reject } = waiting.get(message.id);
          waiting.delete(message.id);
          message.error ? reject(new Error(message.error)) : resolve(message.result);
        }
      }
    }

    let inOrder = manager.catch(fail);
    worker.onmessage = ({ data }) => (inOrder = inOrder.then(() => receive(JSON.parse(data))).catch(fail));
    worker.onerror = (event) => fail(event.message ?? "the worker did not load");
    const remember = () => request({ action: "remember", stored: stored() });
    remember();
    addEventListener("storage", remember); // another tab saved something

    return async (element) => {
      const link = linked();
      const { reply } = request({
        action: "mount",
        element: elements.indexOf(element),
        spec: element.dataset.geonb,
        fragment: `#${encodeURIComponent(element.id)}=`,
        state: link.element === element ? link.state : "",
      });
      try {
        await (await manager).show(await reply, element);
        delete element.dataset.static;
        element.dataset.live = "true";
      } catch (error) {
        console.error(error);
        advise(element, "failed");
      }
    };
  }

  function goLive() {
    const mount = connect();
    const mounted = new Set();
    const nearby = new IntersectionObserver(
      (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && mountOnce(target)),
      { rootMargin: "800px 0px" },
    );

    function mountOnce(element) {
      if (mounted.has(element)) return;
      mounted.add(element);
      nearby.unobserve(element);
      return mount(element);
    }

    // Equations and widgets above a linked element move it, so follow it until the reader takes over.
    let following = null;
    for (const type of ["wheel", "touchstart", "pointerdown", "keydown"]) {
      addEventListener(type, () => (following = null), { passive: true, capture: true });
    }
    new ResizeObserver(() => following && reveal(following)).observe(document.querySelector("article"));

    async function openLink() {
      const { element, state } = linked();
      following = element;
      if (!element) return;
      reveal(element);
      if (state) mounted.delete(element);
      await mountOnce(element);
      setTimeout(() => following === element && (following = null), 3000);
    }

    addEventListener("hashchange", openLink);
    openLink();
    mountOnce(elements[0]);
    elements.filter((element) => !mounted.has(element)).forEach((element) => nearby.observe(element));
  }

  document.addEventListener("click", ({ target }) => {
    const calculator = target.closest?.(".geonb-present")?.closest(SELECTOR);
    if (!calculator) return;
    const change = document.fullscreenElement ? document.exitFullscreen() : calculator.requestFullscreen?.();
    change?.catch(() => {}); // a frame may forbid it
  });

  const adviseAll = (reason) => elements.forEach((element) => advise(element, reason));
  if (new URLSearchParams(location.search).get("live") === "off") adviseAll("off");
  else if (location.protocol === "file:") adviseAll("file");
  else {
    try {
      goLive();
    } catch (error) {
      console.error(error);
      adviseAll("failed");
    }
  }
})();
