// Shows the worker's ipywidgets in the page.
import * as base from "@jupyter-widgets/base";
import { ManagerBase } from "@jupyter-widgets/base-manager";
import * as controls from "@jupyter-widgets/controls";
import { Widget } from "@lumino/widgets";
import "@lumino/widgets/style/index.css";
import "@jupyter-widgets/controls/css/labvariables.css";
import "@jupyter-widgets/controls/css/widgets-base.css";

const MODULES = { "@jupyter-widgets/base": base, "@jupyter-widgets/controls": controls };

// ipywidgets hands every label to MathJax 2. The pages have MathJax 3, and labels hold no LaTeX.
controls.DescriptionView.prototype.typeset = (element, text) => {
  if (text !== undefined) element.textContent = text;
};

/** The part of a Jupyter comm that a widget model uses. */
class Channel {
  #early = []; // messages that arrive while the model is being made

  constructor({ content, element }, request) {
    Object.assign(this, { comm_id: content.comm_id, element, request });
  }

  receive(message) {
    return this.onMessage ? this.onMessage(message) : this.#early.push(message);
  }

  on_msg(handler) {
    this.onMessage = handler;
    for (const message of this.#early.splice(0)) handler(message);
  }

  on_close(handler) {
    this.onClose = handler;
  }

  send(data, callbacks) {
    const content = { comm_id: this.comm_id, data };
    const { id, reply } = this.request({ action: "deliver", element: this.element, content });
    // A model holds back further changes until it hears "idle", so a drag never builds a queue.
    reply.catch(console.error).then(() => callbacks?.iopub?.status?.({ content: { execution_state: "idle" } }));
    return id;
  }

  close() {}
}

export class Manager extends ManagerBase {
  #channels = new Map();
  #views = new Map();
  #request;

  constructor(request) {
    super();
    this.#request = request;
  }

  async loadClass(name, module) {
    const found = MODULES[module]?.[name];
    if (!found) throw new Error(`The book's pages cannot show ${name} from ${module}`);
    return found;
  }

  async create_view(model, options) {
    const view = await super.create_view(model, options);
    if (view.el && model.has("_dom_classes")) {
      describe(view);
      view.listenTo(model, "change", () => describe(view));
    }
    return view;
  }

  /** Apply the comm messages of one reply. */
  async receive(messages) {
    const work = [];
    const closed = [];
    for (const message of messages) {
      const id = message.content.comm_id;
      if (message.type === "comm_open") {
        this.#channels.set(id, new Channel(message, this.#request));
        work.push(this.handle_comm_open(this.#channels.get(id), message));
      } else if (message.type === "comm_msg") {
        work.push(this.#channels.get(id)?.receive(message));
      } else {
        closed.push(message);
      }
    }
    await Promise.allSettled(work);
    // Last, and after the views have caught up, because the updates above may still refer to them.
    if (closed.length) setTimeout(() => closed.forEach((message) => this.#close(message)));
  }

  #close(message) {
    this.#channels.get(message.content.comm_id)?.onClose?.(message);
    this.#channels.delete(message.content.comm_id);
  }

  /** Replace the contents of an element with a widget. */
  async show(modelId, element) {
    const view = await this.create_view(await this.get_model(modelId));
    await childrenRendered(view);
    this.#views.get(element)?.remove();
    this.#views.set(element, view);
    element.replaceChildren();
    Widget.attach(view.luminoWidget, element);
  }
}

// Attaching a box before its children exist would make the page jump.
async function childrenRendered(view) {
  const children = await Promise.all((view.children_views ?? view.childrenViews)?.views ?? []);
  await Promise.all(children.map(childrenRendered));
}

/** Give a view the accessible names and states that ipywidgets leaves out. */
function describe({ el, model }) {
  const has = (name) => model.get("_dom_classes").includes(name);
  const handle = el.classList.contains("widget-slider") && el.querySelector("[role=slider]");
  if (handle) {
    handle.setAttribute("aria-label", model.get("description"));
    if (model.get("tooltip")) handle.setAttribute("aria-valuetext", model.get("tooltip"));
  }
  if (has("geonb-folder")) el.setAttribute("aria-expanded", has("geonb-on"));
  if (has("geonb-live")) el.setAttribute("aria-live", "polite");
}
