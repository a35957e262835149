// Typesets one formula to MathML while a site is built. It runs in QuickJS, where Katex.java provides `host`.

/** @type {{tex(): string, mode(): string, succeed(markup: string): void, fail(message: string): void}} */
const build = Reflect.get(globalThis, "host");

/** @type {{renderToString(tex: string, options: object): string}} */
const library = Reflect.get(globalThis, "katex");

try {
  const options = { displayMode: build.mode() === "display", output: "mathml", strict: "ignore" };
  const whole = library.renderToString(build.tex(), options);
  build.succeed(whole.slice(whole.indexOf("<semantics>") + "<semantics>".length, whole.lastIndexOf("<annotation ")));
} catch (fault) {
  const { rawMessage, message } = /** @type {Error & {rawMessage?: string}} */ (fault);
  build.fail(rawMessage ?? message);
}
