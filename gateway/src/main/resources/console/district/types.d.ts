// What the API answers, as far as these pages read it.

export interface District {
  id: string;
  name?: string;
  organisation: string;
  createdAt: string;
  buildingCount: number;
  blocks: Block[];
  warnings: string[];
}

export interface Block {
  id: string;
  aggregator: string;
  buildingCount: number;
  planDensity: number;
  meanHeightM: number;
  floorAreaM2: number;
}

export interface Weather {
  id: string;
  name?: string;
  organisation: string;
  createdAt: string;
  hours: number;
  coverage: string;
  warnings: string[];
}

export interface StudyRequest {
  districtId: string;
  weatherId: string;
  start: string;
  timeZone?: string;
  frames?: boolean;
}

export interface Study {
  maxCanopyRiseK: number;
  peakKw: { withWasteHeat: number; rise: number };
  energyKwh: { withWasteHeat: number; rise: number };
  reportMinutes: number;
  series: { time: string[]; outdoorC: number[]; withWasteHeatKw: number[] };
  blocks: { id: string; canopyRiseK: number[] }[];
  warnings: string[];
}

/** A study with its frames. Their values are by interval, and then in the order of the map's buildings. */
export interface Day extends Study {
  powerKw: Float32Array[];
  indoorC: Float32Array[];
}
