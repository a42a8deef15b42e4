// What the API takes and answers, as far as these pages read it.

/** What an auction and an event both call for. */
export interface Call {
  id: string;
  organisation: string;
  createdAt: string;
  name: string;
  start: string;
  end: string;
  direction: string;
  demandKw: number;
  priceCapPerKw: number;
  penaltyPerKw: number;
  rehearsal: boolean;
  closesAt?: string;
}

export interface Auction extends Call {
  status: "open" | "closed" | "cleared" | "settled" | "cancelled";
  clearedAt?: string;
  minimumBidKw: number;
  eventId?: string;
}

export interface Stage {
  kw: number;
  slope: number;
}

export interface Building {
  buildingId: string;
  startPricePerKw: number;
  surplusShare: number;
  minSurplusShare?: number;
  stages: Stage[];
}

export interface Bid {
  id: string;
  organisation: string;
  submittedAt: string;
  status: "standing" | "replaced" | "withdrawn";
  buildingCount: number;
  totalKw: number;
  request?: { buildings: Building[] };
}

export interface BidPreview {
  totalKw: number;
  buildings: Building[];
  offer: Offer[];
  warnings: string[];
}

export interface Offer {
  organisation?: string;
  buildingId: string;
  kw: number;
  pricePerKw: number;
}

export interface Award extends Offer {
  id: string;
  organisation: string;
}

export interface RankedOffer extends Offer {
  rank?: number;
  awardId?: string;
  reason: string;
}

export interface Result {
  clearingPricePerKw?: number | null;
  clearedKw: number;
  shortfallKw: number;
}

export interface Clearing extends Result {
  awards: Award[];
  offerCount: number;
  meritOrder: RankedOffer[];
}

export interface Line {
  awardId: string;
  organisation: string;
  buildingId: string;
  awardedKw: number;
  deliveredKw: number;
  source: string;
  penalty: number;
  payment: number;
  buildingIncome: number;
  aggregatorIncome: number;
}

export interface Statement {
  version: number;
  latestVersion: number;
  settledAt: string;
  reason?: string;
  rehearsal: boolean;
  assumeDelivered: boolean;
  total: number;
  buildingTotal: number;
  aggregatorTotal: number;
  penaltyTotal: number;
  change?: number;
  lines: Line[];
  warnings: string[];
}

export interface Series {
  id: string;
  name?: string;
  createdAt: string;
  measure: string;
  count: number;
  warnings: string[];
}

export interface Resource {
  id: string;
  organisation: string;
  name: string;
  kind: "fleet" | "district" | "site";
  fleet?: { fleetId: string; allowedRiseK: number; allowedDropK: number };
  district?: { districtId: string; blocks: string[] };
  site?: { reduceKw: number; increaseKw: number };
  cost?: { startPricePerKw: number; stages: Stage[]; surplusShare: number };
  meter: { timeZone: string };
  autoBid: boolean;
  readings?: { start: string; end: string };
}

/** One resource's part in an event. */
export interface Part {
  resourceId: string;
  organisation: string;
  name: string;
  kind: string;
  status: string;
  reason?: string;
  capacityKw?: number;
  awardedKw?: number;
  dispatchedKw?: number;
  plannedKw?: number;
  deliveredKw?: number;
  paidKw?: number;
  payment?: number;
  signal?: { start: string; baselineKw: number; setpointKw: number }[];
  links: Record<string, string>;
}

export interface Entry {
  time: string;
  stage: string;
  resourceId?: string;
  message: string;
}

export interface MarketEvent extends Call {
  stage: string;
  closesAt: string;
  readingsDueAt: string;
  auctionId: string;
  outcome?: Result & { paidKw?: number; payment?: number };
  resources: Part[];
  timeline: Entry[];
}
