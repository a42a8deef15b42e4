// In a study's form, 24 numbers are one day by the site's clock. The API takes one number for each elapsed hour.
import { onSiteClock, plusMinutes } from "../ui/time.js";

/** @import { StudyRequest } from "./types.js" */

/** @param {StudyRequest} request */
export function repeatDays(request) {
  const hours = clockHours(request);
  return withLists(request, (values) => (values.length === 24 ? hours.map((hour) => values[hour]) : values));
}

/**
 * The reverse. A list of 24 that spans several days is written twice as fine, so that it is not taken for one day.
 * @param {StudyRequest} request
 */
export function foldDays(request) {
  const hours = clockHours(request);
  return withLists(request, (values) => {
    const day = Array.from({ length: 24 }, (_, hour) => values[hours.indexOf(hour)] ?? values[0]);
    if (values.length === hours.length && values.every((value, t) => value === day[hours[t]])) {
      return day;
    }
    return values.length === 24 ? values.flatMap((value) => [value, value]) : values;
  });
}

/**
 * What the site's clock shows in each elapsed hour.
 * @param {StudyRequest} request
 */
function clockHours(request) {
  const first = onSiteClock(request.start, request);
  const endDay = plusMinutes(first, request.days * 24 * 60).slice(0, 10);
  const hours = [];
  for (let time = first; time < endDay; time = onSiteClock(plusMinutes(time, 60), request)) {
    hours.push(Number(time.slice(11, 13)));
  }
  return hours;
}

/**
 * @param {StudyRequest} request
 * @param {(values: number[]) => number[]} change is given every profile's list
 * @returns {StudyRequest}
 */
function withLists(request, change) {
  return JSON.parse(JSON.stringify(request), (name, value) => (name === "values" && value ? change(value) : value));
}
