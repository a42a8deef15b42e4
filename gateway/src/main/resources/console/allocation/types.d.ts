// What the API takes and answers, as far as these pages read it.

export interface Order {
  start: string;
  end: string;
  direction: string;
  minKw: number;
  maxKw?: number;
}

export interface PlanRequest {
  districtId: string;
  weatherId: string;
  start: string;
  timeZone?: string;
  hours: number;
  stepMinutes: number;
  orders: Order[];
  prices: Record<string, number>;
  reboundLimitKw?: number;
  cooperation: boolean;
  sharing: string;
  split: string;
  blocks?: string[];
}

export type Quantiles = Record<"lowest" | "p10" | "median" | "p90" | "highest", number[]>;

export interface Player {
  id: string;
  share: number;
  independentValue: number;
  payout: number;
}

export interface Plan {
  outcome: "met" | "short";
  reason?: string;
  value: number;
  independentValue: number;
  reboundLimitKw: number;
  responseKwh: number;
  shortfallKwh: number;
  series: { time: string[]; baselineKw: number[]; plannedKw: number[] };
  blocks: { id: string }[];
  comfort?: { indoorC: Quantiles; soc: Quantiles; band?: { minC: number; maxC: number } };
  players: Player[];
  check: {
    buildingsOutOfBand: number;
    baselineBuildingsOutOfBand: number;
    buildingsOutOfPowerRange: number;
    maxBandExcessK: number;
    maxDeliveryErrorKw: number;
    maxReboundKw: number;
  };
  warnings: string[];
}
