// Usage: node bundle.mjs NODE_MODULES OUT. Bundles the widget manager and lists the packages in it.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const [modules, out] = process.argv.slice(2);
const { metafile } = await createRequire(modules)("esbuild").build({
  entryPoints: [join(import.meta.dirname, "manager.js")],
  outdir: join(out, "public"),
  absWorkingDir: modules,
  nodePaths: [modules],
  bundle: true,
  minify: true,
  format: "esm",
  metafile: true,
  logLevel: "error",
});

const packages = Object.keys(metafile.inputs)
  .filter((path) => !path.endsWith("web/manager.js"))
  .map((path) => path.match(/^((?:.*node_modules\/)?(?:@[^/]+\/)?[\w.-]+)\//)?.[1])
  .filter((name) => name && name !== "..");
writeFileSync(join(out, "packages.json"), JSON.stringify([...new Set(packages)].sort()));
