// What the API takes and answers, as far as these pages read it.

export interface Fleet {
  id: string;
  name?: string;
  organisation: string;
  createdAt: string;
  version: number;
  units: number;
  surveyedUnits: number;
  onOffUnits: number;
  outdoorC?: number;
  warnings: string[];
}

export interface EvaluationRequest {
  fleetId: string;
  outdoorC: number;
  irradianceWPerM2: number;
  durationMinutes: number;
  direction: string;
  method: string;
  components?: number;
}

export interface Component {
  share: number;
  powerKw: number;
  powerSpreadKw: number;
  indoorC: number;
  indoorSpreadK: number;
  correlation: number;
  capacityKw: number;
}

export interface Mixture {
  components: Component[];
  sample: Record<"powerKw" | "indoorC" | "capacityKw" | "component", number[]>;
}

export interface Capacity {
  capacityKw: number;
  lowKw: number;
  highKw: number;
}

export interface Evaluation extends Capacity {
  components: number;
  curve: (Capacity & { durationMinutes: number })[];
  fleetVersion: number;
  fleetOrganisation: string;
  units: number;
  surveyedUnits: number;
  warnings: string[];
  mixture?: Mixture;
}

export interface RunRequest {
  fleetId: string;
  outdoorC: { constant?: number };
  start: string;
  minutes: number;
  order: { start: string; end: string; direction: string; kw?: number };
  strategy: string;
  allowedRiseK: number;
  allowedDropK: number;
  lockoutSeconds: number;
  simulation?: { ignoringShare: number; modelError: number };
}

export interface Run {
  outcome: "met" | "short";
  reason?: string;
  orderedKwh: number;
  shortfallKwh: number;
  series: { time: string[]; baselineKw: number[]; targetKw: number[]; powerKw: number[] };
  check: {
    maxErrorKw: number;
    firstMinuteErrorKw: number;
    reboundKw: number;
    unitsOutOfBand: number;
    unitsBeyondReach: number;
    lockoutViolations: number;
    switchesPerUnitHour: number;
    unitsStillRecovering: number;
  };
  basis: { units: number; filledInUnits: number; warnings: string[] };
}
