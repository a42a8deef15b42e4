import { keepInQuery, queryValue } from "../app/router.js";
import { Timeline } from "../chart/timeline.js";
import { fill, h } from "../ui/dom.js";
import { switcher } from "../ui/fields.js";
import { card } from "../ui/layout.js";
import { zoneOf } from "../ui/time.js";

/**
 * The map with its legend and, once there is a day to show, the choice of colours and the time slider.
 * @param {import("../map/building-map.js").BuildingMap} map
 * @param {import("./layers.js").Layer} blocks
 */
export function mapCard(map, blocks) {
  const choice = h("div");
  const legend = h("div", {}, blocks.legend);
  const foot = h("div", { class: "map-foot" }, legend);

  /**
   * @param {Record<string, import("./layers.js").Layer>} dayLayers
   * @param {import("./types.js").Study["series"]} series
   */
  function addDay(dayLayers, { time, withWasteHeatKw }) {
    /** @type {typeof dayLayers} */
    const layers = { block: blocks, ...dayLayers };
    let shown = Object.keys(layers).find((name) => name === queryValue("colour")) ?? "power";
    const peak = withWasteHeatKw.indexOf(Math.max(...withWasteHeatKw));
    const slider = h("input", {
      type: "range",
      "aria-label": "Time",
      max: time.length - 1,
      value: queryValue("step") ?? peak,
    });
    const moment = h("span");
    const [throughout, atEnd] = [new Timeline(time, false), new Timeline(time, true)];

    function show() {
      const interval = slider.valueAsNumber;
      const label = (layers[shown].atEnd ? atEnd : throughout).label(interval);
      slider.ariaValueText = label;
      fill(moment, h("strong", {}, label), h("small", {}, zoneOf(time[interval])));
      map.colour(layers[shown].colouring(interval));
    }

    function showLayer() {
      slider.disabled = shown === "block";
      fill(legend, layers[shown].legend);
      show();
    }

    slider.addEventListener("input", show);
    slider.addEventListener("change", () => keepInQuery("step", slider.value));
    fill(
      choice,
      switcher(
        "Colour by",
        Object.entries(layers).map(([name, layer]) => [name, layer.name]),
        shown,
        (name) => {
          keepInQuery("colour", (shown = name));
          showLayer();
        },
      ),
    );
    foot.prepend(h("div", { class: "slider" }, moment, slider));
    showLayer();
  }

  return { element: card({ title: "Map", actions: choice }, map, foot), addDay };
}
