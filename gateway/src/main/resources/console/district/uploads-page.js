import { getFile, post, withQuery } from "../api/client.js";
import { mayWrite } from "../api/session.js";
import { navigate } from "../app/router.js";
import { button } from "../ui/buttons.js";
import { fill } from "../ui/dom.js";
import { dropZone, stem } from "../ui/drop-zone.js";
import { checkField, numberField, selectField, textField } from "../ui/fields.js";
import { folded } from "../ui/form.js";
import { counted, number } from "../ui/format.js";
import { badge, card, columns, link, notice, page, stack, warnings } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { listing, ownerColumn } from "../ui/table.js";
import { stamp } from "../ui/time.js";
import { coverageOf, DISTRICTS, nameOf } from "./names.js";
import { startStudy } from "./study.js";

/** @import { District, Weather } from "./types.js" */
/** @import { Column } from "../ui/table.js" */

const EXAMPLE_DAY = "2025-07-18T00:00-05:00";

/** @param {District | Weather} upload */
const warned = (upload) => upload.warnings.length > 0 && badge("warning", number(upload.warnings.length));

/** @type {() => Column<District>[]} */
const districtColumns = () => [
  {
    title: "Name",
    cell: (district) => [link(`${DISTRICTS.path}/${district.id}`, nameOf(district)), " ", warned(district)],
  },
  ...ownerColumn(),
  { title: "Buildings", cell: (district) => number(district.buildingCount), numeric: true },
  { title: "Uploaded", cell: (district) => stamp(district.createdAt), numeric: true },
];

/** @type {() => Column<Weather>[]} */
const weatherColumns = () => [
  {
    title: "Name",
    cell: (weather) => [link(`${DISTRICTS.path}/weather/${weather.id}`, nameOf(weather)), " ", warned(weather)],
  },
  ...ownerColumn(),
  { title: "Hours", cell: (weather) => number(weather.hours), numeric: true },
  { title: "Uploaded", cell: (weather) => stamp(weather.createdAt), numeric: true },
];

export function uploadsPage() {
  const advice = mayWrite()
    ? "Drop a file above, or try generated data."
    : "They appear here once your organisation uploads some.";
  const districts = () => listing("Districts", "/districts", districtColumns(), empty("No districts yet", advice));
  const weather = () => listing("Weather", "/weather", weatherColumns(), empty("No weather files yet", advice));
  const [districtList, weatherList] = [stack(districts()), stack(weather())];
  return page(
    {
      title: "Districts",
      lead: "Building footprints and weather are all that a simulation or a plan needs.",
      actions: mayWrite() && button("Try generated data", generate),
    },
    columns(
      card({ title: "Footprints" }, mayWrite() && footprintUpload(() => fill(districtList, districts())), districtList),
      card({ title: "Weather" }, mayWrite() && weatherUpload(() => fill(weatherList, weather())), weatherList),
    ),
  );
}

/** @param {() => unknown} onUpload */
function footprintUpload(onUpload) {
  const outcome = stack();
  const name = textField("District's name", { optional: true, placeholder: "That of the file" });
  const blocks = numberField("Blocks to form", {
    optional: true,
    min: 1,
    step: 1,
    placeholder: "As the buildings cluster",
  });
  const crs = textField("Coordinate system", { optional: true, placeholder: "Such as EPSG:32651" });
  const height = numberField("Height where none is given (m)", { optional: true, min: 0, placeholder: "The median" });
  const partyWalls = checkField("Leave out party walls");
  const text = {
    label: "Drop footprints here, or choose a file",
    hint: "GeoJSON, or a CSV or xlsx table with a wkt column",
  };
  const zone = dropZone(text, async (file) => {
    fill(outcome);
    const query = {
      name: name.value() || stem(file),
      blocks: blocks.value(),
      crs: crs.value() || undefined,
      defaultHeightM: height.value(),
      excludePartyWalls: partyWalls.value(),
    };
    /** @type {District} */
    const district = await post(withQuery("/districts", query), file);
    const read = `Read ${counted(district.buildingCount, "building")} in ${counted(district.blocks.length, "block")}. `;
    fill(
      outcome,
      notice("good", read, link(`${DISTRICTS.path}/${district.id}`, "Open the map")),
      warnings(district.warnings),
    );
    onUpload();
  });
  return stack(zone, folded("Settings for the next footprints", name, blocks, crs, height, partyWalls), outcome);
}

/** @param {() => unknown} onUpload */
function weatherUpload(onUpload) {
  const outcome = stack();
  const name = textField("Weather's name", { optional: true, placeholder: "That of the file" });
  const timeZone = textField("Zone of times without an offset", {
    optional: true,
    placeholder: "Such as Asia/Shanghai",
  });
  const dateOrder = selectField("Order in dates", [
    ["", "As the file shows"],
    ["day-first", "Day first"],
    ["month-first", "Month first"],
  ]);
  const text = {
    label: "Drop weather here, or choose a file",
    hint: "EPW, or a table of time, temperature, irradiance and wind",
  };
  const zone = dropZone(text, async (file) => {
    fill(outcome);
    const query = {
      name: name.value() || stem(file),
      timeZone: timeZone.value() || undefined,
      dateOrder: dateOrder.value() || undefined,
    };
    /** @type {Weather} */
    const weather = await post(withQuery("/weather", query), file);
    fill(
      outcome,
      notice("good", `Read ${counted(weather.hours, "hour")}: ${coverageOf(weather)}.`),
      warnings(weather.warnings),
    );
    onUpload();
  });
  return stack(zone, folded("Settings for the next weather", name, timeZone, dateOrder), outcome);
}

async function generate() {
  const footprints = await getFile("/examples/district?buildings=2400&blocks=12");
  const hours = await getFile(withQuery("/examples/weather", { start: EXAMPLE_DAY }));
  const district = await post("/districts?name=Generated+district", footprints);
  const weather = await post("/weather?name=Generated+weather", hours);
  await startStudy({ districtId: district.id, weatherId: weather.id, start: EXAMPLE_DAY });
  navigate(`${DISTRICTS.path}/${district.id}`);
}
