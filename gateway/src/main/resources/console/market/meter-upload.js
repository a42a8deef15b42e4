import { post, withQuery } from "../api/client.js";
import { dropZone, stem } from "../ui/drop-zone.js";
import { selectField, textField } from "../ui/fields.js";
import { fields } from "../ui/form.js";
import { stack } from "../ui/layout.js";

/**
 * Takes a meter's file, and stores it as a series.
 * @param {() => string} zone that of its times which have no offset
 * @param {(series: import("./types.js").Series) => unknown} onUpload
 */
export function meterUpload(zone, onUpload) {
  const unit = selectField(
    "Unit of the values",
    ["kW", "kWh", "W", "Wh", "MW", "MWh"].map((name) => [name, name]),
  );
  const column = textField("Column of the values", { optional: true, placeholder: "If several hold numbers" });
  const dateOrder = selectField("Order in dates", [
    ["", "As the file shows"],
    ["day-first", "Day first"],
    ["month-first", "Month first"],
  ]);
  const text = {
    label: "Drop a meter's readings here, or choose a file",
    hint: "CSV or xlsx, with a time and a value in each row. A baseline needs some weeks of them.",
  };

  /** @param {File} file */
  async function upload(file) {
    const query = {
      name: stem(file),
      unit: unit.value(),
      column: column.value() || undefined,
      dateOrder: dateOrder.value() || undefined,
      timeZone: zone(),
    };
    await onUpload(await post(withQuery("/series", query), file));
  }

  return stack(fields(unit, column, dateOrder), dropZone(text, upload));
}
