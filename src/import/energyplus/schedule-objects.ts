import { quote } from '../../input/problem.js';
import { suggest } from '../../input/suggest.js';
import { DAYS_IN_YEAR, MINUTES_IN_DAY } from '../../time/calendar.js';
import { remember } from '../lists.js';
import { DAY_KINDS } from '../schedules.js';
import { dayOf, parseDate } from './calendar.js';
import { ANY, type Entry } from './entry.js';
import type { Objects } from './objects.js';
import { constant, type Timetable, type Week } from './timetable.js';

export const SCHEDULES = ['Schedule:Compact', 'Schedule:Constant', 'Schedule:Year'];
const WEEKS = ['Schedule:Week:Daily', 'Schedule:Week:Compact'];
const DAYS = ['Schedule:Day:Hourly', 'Schedule:Day:Interval', 'Schedule:Day:List'];

const EVERY_KIND = [...DAY_KINDS.keys()];
/** The kinds of day that each word stands for. Those that are already given keep their values. */
const DAY_WORDS = new Map<string, number[]>([
  ...DAY_KINDS.map((word, kind): [string, number[]] => [word, [kind]]),
  ['weekday', [0, 1, 2, 3, 4]],
  ['weekend', [5, 6]],
  ['allday', EVERY_KIND],
  ['allotherday', EVERY_KIND],
  ...['summerdesignday', 'winterdesignday', 'customday1', 'customday2'].map((word): [string, number[]] => [word, []]),
]);
const DAY_WORD = new RegExp(`(${[...DAY_WORDS.keys()].join('|')})s?`, 'g');

/** A value that holds up to a minute of the day. */
interface Step {
  until: number;
  value: number;
}

/** A day's values and the kinds of day that they are for. */
interface Rule {
  kinds: number[];
  hours: number[];
}

/** Lays out EnergyPlus's schedule objects as timetables. */
export class ScheduleObjects {
  private readonly days = new Map<Entry, number[]>();
  private readonly weeks = new Map<Entry, Week>();

  constructor(private readonly objects: Objects) {}

  timetableOf(entry: Entry): Timetable {
    if (entry.type === 'Schedule:Constant') return constant(entry.number('hourly_value', ANY, 0));
    const table = entry.type === 'Schedule:Year' ? this.yearOf(entry) : this.compactOf(entry);
    if (table.at(-1)?.end === DAYS_IN_YEAR) return table;
    return entry.refuse('', 'It does not cover the whole year.', 'Give values for every day up to 31 December.');
  }

  private compactOf(entry: Entry): Timetable {
    const periods: { end: number; days: { kinds: number[]; steps: Step[]; isLinear: boolean }[] }[] = [];
    let until: number | undefined;
    for (const row of entry.rows.filter((each) => each.text('field'))) {
      const text = row.word('field');
      const [keyword] = /^(through|for|interpolate|until)/.exec(text) ?? [];
      const period = periods.at(-1);
      const day = period?.days.at(-1);
      if (keyword === 'through' && until === undefined) {
        const end = parseDate(row, 'field', text) + 1;
        if (end < (period?.end ?? 0))
          row.refuse('field', 'The date is before the last one.', 'Put the dates in order.');
        periods.push({ end, days: [] });
      } else if (keyword === 'for' && period && until === undefined) {
        period.days.push({ kinds: kindsOf(row, 'field'), steps: [], isLinear: false });
      } else if (keyword === 'interpolate' && day) day.isLinear = text.includes('linear');
      else if (keyword === 'until' && day && until === undefined) until = minuteOf(row, 'field');
      else if (!keyword && day && until !== undefined) {
        day.steps.push({ until, value: row.number('field') });
        until = undefined;
      } else {
        row.refuse(
          'field',
          `${quote(row.text('field'))} is out of place.`,
          'The order is Through, For, Until, a value.',
        );
      }
    }
    // A period of 29 February alone has no day in our year.
    return periods
      .filter(({ end }, index) => end !== periods[index - 1]?.end)
      .map(({ end, days }) => {
        const rules = days.map(({ kinds, steps, isLinear }) => ({ kinds, hours: hoursOf(entry, steps, isLinear) }));
        return { end, week: this.weekFrom(entry, rules) };
      });
  }

  private yearOf(entry: Entry): Timetable {
    const weeks = Array<Week | undefined>(DAYS_IN_YEAR).fill(undefined);
    for (const row of entry.rows) {
      const named = this.objects.follow(row, 'schedule_week_name', ...WEEKS);
      const week = remember(this.weeks, named, () => this.weekOf(named));
      const date = (side: string) => dayOf(row, `${side}_day`, row.number(`${side}_month`), row.number(`${side}_day`));
      const [first, last] = [date('start'), date('end')];
      if (first <= last) weeks.fill(week, first, last + 1);
      else weeks.fill(week, first).fill(week, 0, last + 1);
    }
    if (weeks.includes(undefined)) return [];
    return weeks.flatMap((week, day) => (week === weeks[day + 1] ? [] : [{ end: day + 1, week: week! }]));
  }

  private weekOf(entry: Entry): Week {
    const hours = (from: Entry, key: string) => {
      const named = this.objects.follow(from, key, ...DAYS);
      return remember(this.days, named, () => hoursOf(named, ...stepsOf(named)));
    };
    if (entry.type === 'Schedule:Week:Daily') return DAY_KINDS.map((kind) => hours(entry, `${kind}_schedule_day_name`));
    const rules = entry.rows.map((row) => ({
      kinds: kindsOf(row, 'daytype_list'),
      hours: hours(row, 'schedule_day_name'),
    }));
    return this.weekFrom(entry, rules);
  }

  private weekFrom(entry: Entry, rules: Rule[]): Week {
    const week = EVERY_KIND.map((kind) => rules.find(({ kinds }) => kinds.includes(kind))?.hours);
    week[7] ??= week[6];
    if (week.includes(undefined)) {
      this.objects.warn('days-missing', entry, 'It has no values for some days of the week, which were taken as 0.');
    }
    return week.map((hours) => hours ?? Array<number>(24).fill(0));
  }
}

function stepsOf(day: Entry): [steps: Step[], isLinear: boolean] {
  if (day.type === 'Schedule:Day:Interval') {
    const steps = day.rows.map((row) => ({ until: minuteOf(row, 'time'), value: row.number('value_until_time') }));
    return [steps, day.word('interpolate_to_timestep') === 'linear'];
  }
  const values =
    day.type === 'Schedule:Day:List'
      ? day.rows.map((row) => row.number('value', ANY, 0))
      : Array.from({ length: 24 }, (_, hour) => day.number(`hour_${hour + 1}`, ANY, 0));
  const minutes = day.number('minutes_per_item', [1, 60], 60);
  return [values.map((value, index) => ({ until: (index + 1) * minutes, value })), false];
}

/** The mean of each hour. */
function hoursOf(entry: Entry, steps: Step[], isLinear: boolean): number[] {
  const isInOrder = steps.every(({ until }, index) => until >= (steps[index - 1]?.until ?? 0));
  if (!isInOrder || steps.at(-1)?.until !== MINUTES_IN_DAY) {
    entry.refuse('', 'The times of a day do not run in order to 24:00.', 'Give values for the whole of each day.');
  }
  const hours = Array<number>(24).fill(0);
  for (const [index, { until, value }] of steps.entries()) {
    const before = steps[index - 1] ?? { until: 0, value };
    const slope = isLinear && until > before.until ? (value - before.value) / (until - before.until) : 0;
    for (let hour = Math.floor(before.until / 60); hour * 60 < until; hour++) {
      const [from, to] = [Math.max(before.until, hour * 60), Math.min(until, hour * 60 + 60)];
      hours[hour]! += (value - slope * (until - (from + to) / 2)) * ((to - from) / 60);
    }
  }
  return hours;
}

function minuteOf(entry: Entry, key: string): number {
  const [, hour, minute] = /^(?:until)?[:\s]*(\d\d?):([0-5]?\d)$/.exec(entry.word(key)) ?? [];
  if (hour) return Number(hour) * 60 + Number(minute);
  return entry.refuse(key, `${quote(entry.text(key))} is not a time.`, 'Write it as in Until: 18:00.');
}

function kindsOf(entry: Entry, key: string): number[] {
  const text = entry.word(key).replace(/^for/, '');
  const [stray] = /\w+/.exec(text.replace(DAY_WORD, ' ').replace(/\band\b/g, '')) ?? [];
  if (stray) entry.refuse(key, `${quote(stray)} is not a kind of day.`, suggest(stray, [...DAY_WORDS.keys()]));
  return [...new Set([...text.matchAll(DAY_WORD)].flatMap(([, word]) => DAY_WORDS.get(word!)!))];
}
