// Generated sites for the forms to start from: a hot, clear day with cheap noons and dear evenings.

const START = "2025-07-18T00:00-05:00";

/**
 * A day that rises from a base to one peak.
 * @param {{base?: number, peak: number, atHour: number, widthHours: number, decimals?: number}} shape
 */
function hump({ base = 0, peak, atHour, widthHours, decimals = 0 }) {
  const values = Array.from({ length: 24 }, (_, hour) => {
    const awayHours = Math.abs(((hour + 0.5 - atHour + 36) % 24) - 12);
    const share = Math.cos(Math.PI * Math.min(0.5, awayHours / widthHours)) ** 2;
    return Number((base + share * (peak - base)).toFixed(decimals));
  });
  return { values };
}

/** @param {number} peak */
const sun = (peak) => hump({ peak, atHour: 12.5, widthHours: 16 });

const CENTS = [5, 4.5, 4, 4, 4.5, 5.5, 7, 8, 6.5, 4.5, 3, 2.5, 2.5, 3, 4, 6, 10, 16, 22, 24, 17, 11, 8, 6];
const PRICE = { values: CENTS.map((cents) => cents / 100) };

export const BATTERY = {
  capacityKwh: 1200,
  chargeKw: 400,
  dischargeKw: 400,
  efficiency: 0.95,
  minSoc: 0.1,
  maxSoc: 0.9,
  initialSoc: 0.3,
};

export const ROOM = {
  count: 100,
  capacityKjPerK: 6000,
  resistanceKPerKw: 3.5,
  eer: 3.3,
  minKw: 0.1,
  maxKw: 2,
  minC: 22,
  maxC: 25,
  initialC: 25,
  windowM2: 1,
};

export const WINDOW = { pricePerKwh: 0.03, minKw: 50, maxKw: 300 };

const SITE_AND_TARIFF = {
  start: START,
  site: {
    pvKw: sun(1500),
    loadKw: hump({ base: 220, peak: 420, atHour: 18, widthHours: 22 }),
    outdoorC: hump({ base: 26, peak: 35, atHour: 15, widthHours: 24, decimals: 1 }),
    irradianceWPerM2: sun(900),
    importLimitKw: 1200,
    battery: BATTERY,
    rooms: [{ name: "Homes", ...ROOM, count: 400 }],
  },
  pricePerKwh: PRICE,
  feePerKwh: 0.01,
  batteryCostPerKwh: 0.005,
};

/** @type {import("./types.js").PlanRequest} */
export const PLAN = {
  ...SITE_AND_TARIFF,
  hours: 24,
  regulation: [{ start: "2025-07-18T11:00-05:00", end: "2025-07-18T14:00-05:00", ...WINDOW }],
};

export const STUDY = {
  ...SITE_AND_TARIFF,
  days: 3,
  realTimePricePerKwh: { values: CENTS.map((cents, hour) => Math.round(cents * (10 + Math.sin(hour))) / 1000) },
  regulation: [{ fromHour: 11, toHour: 14, ...WINDOW }],
  batteryCapacitiesKwh: [],
};

export const COORDINATION = {
  start: START,
  hours: 24,
  site: {
    pvKw: sun(900),
    loadKw: hump({ base: 1800, peak: 4100, atHour: 17, widthHours: 24 }),
    importLimitKw: 3100,
    battery: BATTERY,
  },
  pricePerKwh: PRICE,
  batteryCostPerKwh: 0.005,
  sheddingCostPerKwh: 1,
  aggregators: [
    { name: "Homes", potentialKw: hump({ base: 80, peak: 520, atHour: 18, widthHours: 18 }), compensationPerKwh: 0.12 },
    { name: "Offices", potentialKw: hump({ peak: 450, atHour: 15, widthHours: 16 }), compensationPerKwh: 0.2 },
  ],
  sweepCompensationPerKwh: [0.05, 0.1, 0.2, 0.4, 0.8],
};
