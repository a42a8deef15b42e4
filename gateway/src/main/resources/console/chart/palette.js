/** After Okabe and Ito, whose colours stay apart in every common kind of colour blindness. */
export const COLOURS = {
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  vermilion: "#d55e00",
  sky: "#56b4e9",
  purple: "#cc79a7",
  yellow: "#f0e442",
  grey: "#66737f",
};

export const INK = "#16222e";
export const MUTED = "#566573";
export const RULE = "#e4e9ee";

/** @param {number} index of a series or a category */
export function colourAt(index) {
  const colours = Object.values(COLOURS);
  return colours[index % colours.length];
}
