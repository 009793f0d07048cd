// Usage: node pack.mjs NODE_MODULES FUNCTION FOLDER. Runs a function of pack.py in Pyodide, in FOLDER.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [modules, name, folder] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(modules, "pyodide", "pyodide.mjs")));
const python = await loadPyodide();
python.mountNodeFS("/folder", folder);
python.FS.chdir("/folder");
try {
  python.runPython(`${readFileSync(join(import.meta.dirname, "pack.py"), "utf8")}\n${name}()`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
