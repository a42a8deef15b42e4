// What the API takes and answers, as far as these pages read it.

export interface Profile {
  constant?: number;
  values?: number[];
  seriesId?: string;
}

export interface UploadedSeries {
  id: string;
  name?: string;
  measure: "power" | "price" | "temperature" | "irradiance";
}

export interface Battery {
  capacityKwh: number;
  minSoc: number;
  maxSoc: number;
  initialSoc: number;
}

export interface Site {
  pvKw: Profile;
  loadKw: Profile;
  importLimitKw?: number;
  battery?: Battery;
  rooms?: { name?: string; count: number }[];
  fleetId?: string;
}

export interface SiteRequest {
  start: string;
  timeZone?: string;
  site: Site;
  pricePerKwh: Profile;
  exportPricePerKwh?: Profile;
}

export interface PlanRequest extends SiteRequest {
  hours: number;
  regulation: { start: string; end: string }[];
}

export interface StudyRequest extends SiteRequest {
  days: number;
  regulation: object[];
  batteryCapacitiesKwh: number[];
  perfectForesight?: boolean;
}

export interface Aggregator {
  name?: string;
  organisation?: string;
  potentialId?: string;
}

export interface CoordinationRequest extends SiteRequest {
  hours: number;
  aggregators: Aggregator[];
  sweepCompensationPerKwh: number[];
}

type Hourly<Name extends string> = { time: string[] } & Record<
  Name | "importKw" | "pvKw" | "chargeKw" | "dischargeKw" | "batteryKwh",
  number[]
>;

export interface Plan {
  cost: number;
  gap: number;
  costs: Record<
    "imports" | "fees" | "peakCharge" | "batteryWear" | "switching" | "exportRevenue" | "regulationRevenue",
    number
  >;
  broken: string[];
  series: Hourly<"exportKw" | "hvacKw" | "unservedKw">;
  regulation: { kw: number; revenue: number }[];
  roomStorage: { capacityKwh: number; storedKwh: number[] };
  check: Record<
    "maxBalanceErrorKw" | "maxLimitExcessKw" | "maxComfortExcessK" | "roomsOutOfBand" | "unservedKwh",
    number
  >;
}

export interface Case {
  flexibility: string;
  export: boolean;
  batteryCapacityKwh: number;
  saving: number;
  outcome: Record<
    | "dayAheadCost"
    | "regulationRevenue"
    | "realTimeCost"
    | "peakCharge"
    | "totalCost"
    | "selfConsumption"
    | "curtailment"
    | "unservedKwh"
    | "discomfortKelvinHours",
    number
  >;
}

export interface Study {
  perfectForesight: boolean;
  cases: Case[];
  batterySizes: Case[];
}

export interface Share {
  name: string;
  status: string;
  reductionKw: number[];
  compensation?: number;
}

export interface Coordination {
  cost: number;
  shedKwh: number;
  iterations: number;
  converged: boolean;
  residuals: { round: number; primalKw: number; dualPerKwh: number }[];
  series: Hourly<"loadKw" | "reductionKw" | "shedKw">;
  aggregators: Share[];
  withoutAggregators: { cost: number; shedKwh: number };
  sweep: { compensationPerKwh: number; cost: number; converged: boolean }[];
  warnings: string[];
}
