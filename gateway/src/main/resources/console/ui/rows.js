import { button } from "./buttons.js";
import { h } from "./dom.js";
import { row, stack } from "./layout.js";

/**
 * A list in a form, whose entries can be added and removed.
 * @template Draft
 * @template {{element: HTMLElement}} Entry
 * @param {{name: string, add: string, blank: () => Draft}} kind what an entry is called, the button's label, and a new entry
 * @param {Draft[]} drafts
 * @param {(draft: Draft) => Entry} build
 */
export function rows({ name, add, blank }, drafts, build) {
  const list = stack();
  /** @type {Set<Entry>} */
  const entries = new Set();

  /** @param {Draft} draft */
  function append(draft) {
    const entry = build(draft);
    const remove = () => {
      entries.delete(entry);
      frame.remove();
      another.focus();
    };
    const frame = h(
      "div",
      { class: "entry", role: "group", "aria-label": name },
      entry.element,
      button("Remove", remove, { kind: "quiet" }),
    );
    entries.add(entry);
    return list.appendChild(frame);
  }

  const another = button(
    add,
    () => /** @type {HTMLElement} */ (append(blank()).querySelector("input, select")).focus(),
    { icon: "add" },
  );
  drafts.forEach(append);
  return { element: stack(list, row(another)), entries: () => [...entries] };
}
