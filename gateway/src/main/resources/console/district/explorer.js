import { Problem } from "../api/problem.js";
import { keepInQuery, queryValue } from "../app/router.js";
import { BuildingMap } from "../map/building-map.js";
import { fill, h } from "../ui/dom.js";
import { textField } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { stack } from "../ui/layout.js";
import { buildingCharts, describe, districtCharts } from "./day-charts.js";
import { blockLayer, dayLayers } from "./layers.js";
import { mapCard } from "./map-card.js";

/**
 * The map and what stands beside it. It shows blocks at once, and a day when it is given one.
 * @param {import("./types.js").District} district
 * @param {import("../map/footprints.js").Footprints} footprints
 */
export function explorer(district, footprints) {
  const { buildings } = footprints;
  const indexOf = (/** @type {string | undefined} */ id) =>
    buildings.findIndex((building) => building.building_id === id);
  const blocks = blockLayer(footprints, district.blocks);
  const map = new BuildingMap(footprints, blocks.colouring(0), choose);
  const card = mapCard(map, blocks);
  const about = h("p", { role: "status" });
  const charts = stack();
  const wanted = textField("Building", { placeholder: "Its ID", optional: true });
  const finder = h(
    "section",
    { class: "card finder", "aria-label": "Chosen building" },
    form("Find", find, wanted),
    about,
  );
  const side = stack(finder, charts);
  /** @type {import("./types.js").Day | undefined} */
  let day;

  /** @param {number | undefined} building */
  function choose(building) {
    const chosen = building === undefined ? undefined : buildings[building];
    map.mark(building);
    keepInQuery("building", chosen?.building_id);
    wanted.input.value = chosen?.building_id ?? "";
    fill(
      about,
      chosen
        ? describe(chosen)
        : "Click a building on the map to see its day. Drag to move, and scroll or pinch to zoom.",
    );
    fill(charts, day && (building === undefined ? districtCharts(day) : buildingCharts(day, building)));
  }

  function find() {
    const building = indexOf(wanted.value());
    if (!wanted.value()) {
      choose(undefined);
    } else if (building < 0) {
      throw new Problem(`No building has that ID. The first one is "${buildings[0].building_id}".`);
    } else {
      choose(building);
      map.approach(building);
    }
  }

  function chooseFromAddress() {
    const building = indexOf(queryValue("building"));
    choose(building < 0 ? undefined : building);
  }

  /** @param {import("./types.js").Day} simulated */
  function showDay(simulated) {
    day = simulated;
    card.addDay(dayLayers(buildings, day), day.series);
    chooseFromAddress();
  }

  chooseFromAddress();
  return { element: h("div", { class: "explorer" }, card.element, side), side, showDay };
}
