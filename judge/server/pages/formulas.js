// @ts-check
// Sets a statement's formulas as MathML, which needs no fonts. One with a mistake stays as it was written.
"use strict";

/** @type {{render: (formula: string, into: Element, options: object) => void}} */
const formulaSetter = Reflect.get(window, "katex");
for (const formula of document.querySelectorAll("tex-math, tex-display")) {
  const displayMode = formula.localName === "tex-display";
  formulaSetter.render(String(formula.textContent), formula, { displayMode, output: "mathml", throwOnError: false, strict: false });
}
