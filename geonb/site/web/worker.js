// Python's side of the page. Each request gets one reply: a JSON list of messages from page_kernel.py.
import { loadPyodide } from "./pyodide.mjs";

const address = (name) => new URL(name, import.meta.url).href;

async function download(name, options) {
  const response = await fetch(address(name), options);
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

// An import statement cannot wait for a promise, and a worker is free to block.
function downloadNow(name) {
  const request = new XMLHttpRequest();
  request.open("GET", address(name), false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`${name}: HTTP ${request.status}`);
  return new Uint8Array(request.response);
}

// Pyodide only logs a failure to load its WebAssembly, and then waits for ever.
const instantiate = WebAssembly.instantiateStreaming;
const wasmFailed = new Promise((_, reject) => {
  WebAssembly.instantiateStreaming = async (source, imports) => {
    try {
      // Some hosts give the wrong media type, which browsers refuse.
      const { body } = await source;
      return await instantiate(new Response(body, { headers: { "Content-Type": "application/wasm" } }), imports);
    } catch (error) {
      reject(error);
      throw error;
    }
  };
});

async function start() {
  const [python, widgets, library] = await Promise.all([
    loadPyodide({ stdLibURL: address("core_stdlib.zip"), stderr: console.error }),
    download("widgets.zip"),
    download("../geonb/geonb.pack", { cache: "no-cache" }), // must match the page, which may be newer
  ]);
  python.FS.writeFile("/widgets.zip", widgets);
  python.runPython("import sys; sys.path.insert(0, '/widgets.zip')");
  const kernel = python.pyimport("page_kernel");
  kernel.start(library, downloadNow);
  return kernel.answer;
}

const ready = Promise.race([start(), wasmFailed]);
const fail = (error) => postMessage(JSON.stringify([{ type: "failed", error: String(error) }]));
ready.catch(() => {}); // reported with the first request
onmessage = ({ data }) => ready.then((answer) => postMessage(answer(data))).catch(fail);
