import { whileBusy } from "./buttons.js";
import { fill, h } from "./dom.js";
import { icon } from "./icons.js";
import { notice } from "./layout.js";

/**
 * Takes a file by dropping, clicking or keyboard, and shows why it was refused.
 * @param {{label: string, hint: string}} text
 * @param {(file: File) => unknown} onFile
 */
export function dropZone({ label, hint }, onFile) {
  const refusal = h("div");
  const input = h("input", { type: "file", "aria-label": label });
  const zone = h(
    "label",
    { class: "drop-zone" },
    input,
    icon("upload"),
    h("span", { class: "spinner" }),
    h("strong", {}, label),
    h("small", {}, hint),
  );
  input.addEventListener("change", () => take(input.files?.[0]));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    take(event.dataTransfer?.files[0]);
  });

  /** @param {File | undefined} file */
  async function take(file) {
    if (file) {
      fill(refusal);
      await whileBusy(
        zone,
        () => onFile(file),
        (message) => fill(refusal, notice("bad", `${file.name}: ${message}`)),
      );
      input.value = ""; // The same file may be chosen again once it is mended.
    }
  }

  return h("div", { class: "stack" }, zone, refusal);
}

/** @param {File} file gives its name without the ending, for an upload that was not named */
export function stem(file) {
  return file.name.replace(/\.\w+(\.gz)?$/, "").slice(0, 100);
}
