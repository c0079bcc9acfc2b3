import { type Notice, quote, refuse } from '../input/problem.js';
import { decodeText, type TextSource } from '../input/text.js';

/** Published outdoor conditions for sizing plant. Temperatures are in C, and months count from 1. */
export interface DesignConditions {
  source: string;
  heatingTemperature: number;
  heatingMonth: number;
  coolingTemperature: number;
  coolingMonth: number;
  /** K, between the day's highest and lowest temperature. */
  coolingRange: number;
  /** At the highest temperature. */
  coolingWetBulb: number;
  notices: Notice[];
}

const numberOf = (text = '') => (text.trim() === '' ? Number.NaN : Number(text));
const isMonth = (month: number) => Number.isInteger(month) && month >= 1 && month <= 12;

/** Whether the conditions could be those of a place on Earth. */
export function arePossible(given: DesignConditions): boolean {
  const { heatingTemperature, coolingTemperature, coolingRange, coolingWetBulb } = given;
  return (
    [given.heatingMonth, given.coolingMonth].every(isMonth) &&
    heatingTemperature >= -70 &&
    heatingTemperature <= coolingTemperature &&
    coolingTemperature <= 60 &&
    coolingRange >= 0 &&
    coolingRange <= 40 &&
    coolingWetBulb >= -70 &&
    coolingWetBulb <= coolingTemperature
  );
}

/** The 99.6 % and 0.4 % conditions in the fields of an EPW file's DESIGN CONDITIONS line, if it has them. */
export function headerConditions(fields: readonly string[]): DesignConditions | undefined {
  const after = (word: string, offset: number) => {
    const start = fields.findIndex((field) => field.trim() === word);
    return start < 0 ? Number.NaN : numberOf(fields[start + offset]);
  };
  const conditions = {
    source: fields[2]?.trim() || 'EPW header',
    heatingMonth: after('Heating', 1),
    heatingTemperature: after('Heating', 2),
    coolingMonth: after('Cooling', 1),
    coolingRange: after('Cooling', 2),
    coolingTemperature: after('Cooling', 3),
    coolingWetBulb: after('Cooling', 4),
    notices: [],
  };
  return arePossible(conditions) ? conditions : undefined;
}

/** The places of the fields in a SizingPeriod:DesignDay, after its keyword. */
const FIELD = { name: 1, month: 2, type: 4, temperature: 5, range: 6, humidityType: 9, humidity: 10 };

/** Reads an EnergyPlus design-day file (.ddy): its coldest winter day, and its hottest summer day with a wet bulb. */
export function parseDesignDays(source: TextSource, { file }: { file?: string } = {}): DesignConditions {
  const { text, notices } = decodeText(source, file);
  const remedy = 'Use a whole EnergyPlus .ddy file, or state the conditions under "design" in the building file.';
  const fail = (cause: string): never => refuse({ file, cause, remedy });
  const objects = text.replace(/![^\r\n]*/g, '').split(';');
  if (/SizingPeriod/i.test(objects.pop()!)) fail('The file ends in the middle of a design day.');
  const days = objects
    .map((object) => object.split(',').map((field) => field.trim()))
    .filter(([keyword]) => keyword!.toLowerCase() === 'sizingperiod:designday');
  const temperatureOf = (day: string[]) => {
    const temperature = numberOf(day[FIELD.temperature]);
    return Number.isFinite(temperature) ? temperature : fail(`${quote(day[FIELD.name] ?? '')} has no temperature.`);
  };
  const coldestFirst = (type: string) =>
    days
      .filter((day) => day[FIELD.type]?.toLowerCase() === type)
      .sort((one, other) => temperatureOf(one) - temperatureOf(other));
  const winter = coldestFirst('winterdesignday')[0] ?? fail('The file has no winter design day.');
  const summer =
    coldestFirst('summerdesignday')
      .filter((day) => day[FIELD.humidityType]?.toLowerCase() === 'wetbulb')
      .at(-1) ?? fail('The file has no summer design day with a wet-bulb temperature.');
  const conditions = {
    source: `${winter[FIELD.name]}; ${summer[FIELD.name]}`,
    heatingMonth: numberOf(winter[FIELD.month]),
    heatingTemperature: temperatureOf(winter),
    coolingMonth: numberOf(summer[FIELD.month]),
    coolingTemperature: temperatureOf(summer),
    coolingRange: numberOf(summer[FIELD.range]),
    coolingWetBulb: numberOf(summer[FIELD.humidity]),
    notices,
  };
  if (arePossible(conditions)) return conditions;
  return fail(`A month, temperature or range is missing or impossible in: ${conditions.source}.`);
}
