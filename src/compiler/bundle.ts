import { isBuiltin } from "node:module";
import { dirname, extname, join } from "node:path";
import type { Loader, OnResolveArgs, OnResolveResult, PartialMessage, PluginBuild } from "esbuild";
import { expandVariables, realPath } from "../files/index.js";
import { fail, messageOf, type Script } from "../model/index.js";
import type { CompileContext } from "./context.js";
import { restateFailure } from "./esbuild-errors.js";
import { expandIncludes, readScriptFile, refuseSize } from "./includes.js";
import { derive } from "./source-map.js";
import { esbuild } from "./tools.js";

/** One ES module that holds all that the entry imports, and has the entry's exports. */
export interface Bundle extends Script {
  readonly files: readonly string[];
}

const ENTRY = "<imports>";
const OURS = Symbol("resolving");

const LOADERS: Readonly<Record<string, Loader>> = { ".json": "json", ".txt": "text" };

/** How an entry names a module. Its imports come from several included files, each with a folder of its own. */
export function specifierFor(name: string, folder: string): string {
  return JSON.stringify([name, folder]);
}

export async function bundle(entry: Script, context: CompileContext): Promise<Bundle> {
  const modules = new Modules(entry, context);
  try {
    const { outputFiles } = await esbuild().build({
      stdin: { contents: entry.source, sourcefile: ENTRY },
      absWorkingDir: modules.root,
      outfile: join(modules.root, "bundle.js"),
      write: false,
      bundle: true,
      format: "esm",
      platform: "neutral",
      mainFields: ["module", "browser", "main"],
      define: { "process.env.NODE_ENV": '"production"' },
      sourcemap: "external",
      sourcesContent: false,
      legalComments: "eof",
      // Without this, a tsconfig.json nearby could add "use strict" or change what a class field means.
      tsconfigRaw: {},
      logLevel: "silent",
      plugins: [{ name: "fillwright", setup: (build) => modules.serve(build) }],
    });
    const [map = "", code = ""] = outputFiles.map(({ text }) => text);
    const { sources, mappings } = JSON.parse(map) as { sources: string[]; mappings: string };
    const inputs = sources.map((name) => modules.named(name));
    // These comments would tell every recipient where the author keeps the files.
    const source = code.replace(/^ *\/\/ (.*)$/gm, (line, name: string) => (modules.named(name) ? "" : line));
    return { ...derive(source, mappings, inputs), files: [...modules.files] };
  } catch (error) {
    return restateFailure(error, (name) => modules.named(name));
  }
}

/** Finds and reads modules for esbuild, so that imports obey the same rules as includes. */
class Modules {
  readonly root: string;
  readonly files = new Set<string>();
  private readonly loaded = new Map<string, Script>();
  private characters = 0;

  constructor(
    private readonly entry: Script,
    private readonly context: CompileContext,
  ) {
    this.root = realPath(dirname(entry.map?.sources[0] ?? "."));
  }

  /** The script that esbuild calls `name` in a message, or in a source map, where it is a URL. */
  named(name: string): Script | undefined {
    if (name === ENTRY) return this.entry;
    const unescaped = name.replace(/(?:%[\dA-F]{2})+/gi, (bytes) =>
      Buffer.from(bytes.replaceAll("%", ""), "hex").toString(),
    );
    return this.loaded.get(join(this.root, name)) ?? this.loaded.get(join(this.root, unescaped));
  }

  serve(build: PluginBuild): void {
    build.onResolve({ filter: /^/ }, (request) =>
      request.pluginData === OURS ? undefined : reporting(() => this.resolve(request, build)),
    );
    build.onLoad({ filter: /^/ }, ({ path }) => reporting(() => this.load(path)));
  }

  private async resolve(request: OnResolveArgs, build: PluginBuild): Promise<OnResolveResult> {
    const { kind, importer } = request;
    const isEntry = !this.loaded.has(importer);
    const [name, resolveDir] = isEntry
      ? (JSON.parse(request.path) as [string, string])
      : [request.path, request.resolveDir];
    const wanted = expandVariables(name.replaceAll("\\", "/"), this.context.variables);
    const found = await build.resolve(wanted, { kind, resolveDir, pluginData: OURS });
    if (found.errors.length > 0 || found.external || found.namespace !== "file") refuseImport(name);
    return { path: this.context.folders.admit(found.path), sideEffects: found.sideEffects };
  }

  private load(file: string): { contents: string; loader: Loader } {
    const script = expandIncludes({ text: readScriptFile(file, this.context), file }, this.context);
    this.characters += script.source.length;
    if (this.characters > this.context.limits.scriptCharacters) refuseSize(this.context.limits);
    for (const used of [file, ...script.files]) this.files.add(used);
    this.loaded.set(file, script);
    // esbuild would follow a module's own source map to files that have not been admitted.
    const contents = script.source.replace(/(\/[/*])[#@]( sourceMappingURL=)/g, "$1 $2");
    return { contents, loader: LOADERS[extname(file).toLowerCase()] ?? (script.isTypeScript ? "ts" : "js") };
  }
}

/** esbuild places an error that is returned at the import, but one that is thrown in our own code. */
async function reporting<T>(task: () => T | Promise<T>): Promise<T | { errors: PartialMessage[] }> {
  try {
    return await task();
  } catch (detail) {
    return { errors: [{ text: messageOf(detail), detail }] };
  }
}

function refuseImport(name: string): never {
  const hint = isBuiltin(name)
    ? "A script does not run in Node, so it cannot use Node's modules."
    : /^[.$/\\]/.test(name)
      ? "A relative name starts from the folder of the file that imports it."
      : `Install the package, or write "./${name}" for a file of your own.`;
  return fail("import-not-found", `Cannot find "${name}" to import.`, { hint });
}
