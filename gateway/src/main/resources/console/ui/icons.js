const OUTLINES = {
  district: "M3 21h18M5 21V8l7-3v16M12 10h7v11M8.5 11v.01M8.5 15v.01M15.5 14v.01M15.5 17.5v.01",
  allocation: "M3 12h4V6h5v12h5v-6h4",
  fleet: "M3 5h18v8H3zM7 10h10M8 16.5v2M12 16.5v4M16 16.5v2",
  market: "M3 4v16h18M3 16h5v-4h5V7h7",
  microgrid: "M13 3 5 13.5h6L10 21l9-11h-6z",
  key: "M11 13l9-9M16 8l3 3M12 16a4 4 0 1 1-8 0 4 4 0 0 1 8 0",
  code: "m8 7-5 5 5 5M16 7l5 5-5 5",
  leave: "M10 4H5v16h5M15 8l4 4-4 4M19 12H9",
  upload: "M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5",
  download: "M12 4v11M7.5 10.5 12 15l4.5-4.5M4 15v5h16v-5",
  add: "M12 5v14M5 12h14",
  good: "m5 12.5 4.5 4.5L19 7.5",
  warning: "M12 4 2.5 20h19zM12 10v4.5M12 17.2v.01",
  bad: "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M9 9l6 6M15 9l-6 6",
  neutral: "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M12 11v5M12 8v.01",
  empty: "M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",
};

/** @typedef {keyof typeof OUTLINES} IconName */

const SVG = "http://www.w3.org/2000/svg";

/** @param {IconName} name */
export function icon(name) {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("icon");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", OUTLINES[name]);
  return svg;
}
