// The part of the page's address after the #. docs/playground.md describes its two versions.

const NO_OPTIONS = { level: 0, extern: false, unchecked: false, tutorial: false };

function fragmentOf({ text, input, level, extern, unchecked, tutorial }) {
  const fields = new URLSearchParams({ v: 2, O: level });
  if (extern) fields.set("runtime", "extern");
  if (unchecked) fields.set("unchecked", 1);
  if (tutorial) fields.set("emit", "tutorial");
  fields.set("input", input);
  fields.set("program", text);
  return `#${fields}`;
}

function readFragment(fragment) {
  if (fragment.startsWith("v=2&")) {
    const fields = new URLSearchParams(fragment);
    return {
      text: fields.get("program") ?? "",
      input: fields.get("input") ?? "",
      level: Math.max(0, ["0", "1", "2", "3"].indexOf(fields.get("O"))),
      extern: fields.get("runtime") === "extern",
      unchecked: fields.has("unchecked"),
      tutorial: fields.get("emit") === "tutorial",
    };
  }
  // A link may be truncated, or typed by hand with a bare %. This decodes as much of it as possible.
  const decode = (run) => new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16)));
  const text = fragment.replace(/(%[0-9a-f]{2})+/gi, decode);
  return { ...NO_OPTIONS, text, input: examples.find((example) => example.text === text)?.input ?? "" };
}
