import { getFile, post, withQuery } from "../api/client.js";
import { mayWrite } from "../api/session.js";
import { navigate } from "../app/router.js";
import { nameOf } from "../district/names.js";
import { dropZone, stem } from "../ui/drop-zone.js";
import { numberField, selectField, textField } from "../ui/fields.js";
import { fields, form } from "../ui/form.js";
import { number } from "../ui/format.js";
import { badge, card, columns, link, page } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { listing, table } from "../ui/table.js";
import { stamp } from "../ui/time.js";
import { EVALUATION_COLUMNS, RUN_COLUMNS } from "./columns.js";
import { FLEETS, fleetsById } from "./names.js";

/** @type {Record<string, {label: string, name: string, units: number, outdoorC: number}>} */
const EXAMPLES = {
  "variable-speed": { label: "Variable speed, 1% surveyed", name: "variable-speed", units: 100_000, outdoorC: 37 },
  "on-off-skewed": { label: "On/off, for control runs", name: "on/off", units: 6000, outdoorC: 34 },
};

/** @type {import("../ui/table.js").Column<import("./types.js").Fleet>[]} */
const COLUMNS = [
  {
    title: "Name",
    cell: (fleet) => [
      link(`${FLEETS.path}/${fleet.id}`, nameOf(fleet)),
      " ",
      fleet.warnings.length > 0 && badge("warning", number(fleet.warnings.length)),
    ],
  },
  { title: "Organisation", cell: (fleet) => fleet.organisation },
  { title: "Units", cell: (fleet) => number(fleet.units), numeric: true },
  { title: "Surveyed", cell: (fleet) => number(fleet.surveyedUnits), numeric: true },
  { title: "On/off", cell: (fleet) => number(fleet.onOffUnits), numeric: true },
  { title: "Uploaded", cell: (fleet) => stamp(fleet.createdAt), numeric: true },
];

export async function listPage() {
  const fleets = await fleetsById();
  const advice = mayWrite()
    ? "Drop a table above, or generate a fleet."
    : "They appear here once your organisation uploads one.";
  const itsFleet = {
    title: "Fleet",
    cell(/** @type {{request: {fleetId: string}}} */ job) {
      const fleet = fleets.get(job.request.fleetId);
      return fleet ? nameOf(fleet) : "Deleted";
    },
  };
  /**
   * @param {string} title
   * @param {string} path
   * @param {import("../ui/table.js").Column<any>[]} columns
   */
  const results = (title, path, [first, ...others]) => {
    const none = empty(`No ${title.toLowerCase()} yet`, "They are started from a fleet's page.");
    return card({ title }, listing(title, path, [first, itsFleet, ...others], none));
  };
  return page(
    { title: "Fleets", lead: "What many air conditioners can give together, and how closely they follow an order." },
    mayWrite() && columns(upload(), generator()),
    card(
      { title: "Uploaded fleets" },
      fleets.size ? table("Fleets", COLUMNS, [...fleets.values()]) : empty("No fleets yet", advice),
    ),
    results("Evaluations", "/evaluations", EVALUATION_COLUMNS),
    results("Control runs", "/control-runs", RUN_COLUMNS),
  );
}

function upload() {
  const name = textField("Fleet's name", { optional: true, placeholder: "That of the file" });
  const outdoorC = numberField("Outdoors at the readings (°C)", { optional: true, placeholder: "If known" });
  const text = {
    label: "Drop a fleet here, or choose a file",
    hint: "CSV or xlsx: unit_id, setpoint_c, telemetry, and a survey of at least ten rooms",
  };
  return card(
    { title: "Upload" },
    fields(name, outdoorC),
    dropZone(text, (file) => create(file, name.value() || stem(file), outdoorC.value())),
  );
}

function generator() {
  const kind = selectField(
    "Kind",
    Object.entries(EXAMPLES).map(([value, { label }]) => [value, label]),
  );
  const units = numberField("Units", { value: EXAMPLES[kind.value()].units, min: 10, step: 1 });
  kind.input.addEventListener("change", () => (units.input.value = String(EXAMPLES[kind.value()].units)));

  async function generate() {
    const { name, outdoorC } = EXAMPLES[kind.value()];
    const file = await getFile(withQuery("/examples/fleet", { kind: kind.value(), units: units.value() }));
    await create(file, `Generated ${name} fleet`, outdoorC);
  }

  return card(
    { title: "Try generated data", lead: "Variable-speed units show the mixture. On/off units can follow an order." },
    form("Generate", generate, fields(kind, units)),
  );
}

/**
 * @param {Blob} file
 * @param {string} name
 * @param {number | undefined} outdoorC
 */
async function create(file, name, outdoorC) {
  const { id } = await post(withQuery("/fleets", { name, outdoorC }), file);
  navigate(`${FLEETS.path}/${id}`);
}
