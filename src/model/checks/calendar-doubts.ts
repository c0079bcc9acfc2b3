import { PLACES } from '../../climate/places.js';
import { DAYS_IN_YEAR } from '../../time/calendar.js';
import { dayOfYear, daysIn } from '../../time/dates.js';
import type { Building } from '../schema/building.js';
import type { Doubts } from './doubt.js';

const SWAPPED = 'Are from and to swapped? Dates are month-day.';

/** Doubts about dates, and about schedules that depend on them. */
export function* calendarDoubts({ calendar = {}, schedules = {}, site }: Building): Doubts {
  const { holidays = [], daylightSaving } = calendar;
  for (const [index, holiday] of holidays.entries()) {
    const days = typeof holiday === 'string' ? 1 : daysIn(holiday).filter(Boolean).length;
    if (days <= DAYS_IN_YEAR / 2) continue;
    yield ['reversed-range', ['calendar', 'holidays', index], `This holiday lasts ${days} days. ${SWAPPED}`];
  }

  // Only the hemisphere tells a reversed range from a southern one.
  const { place = '', monthly = PLACES.get(place) } = site?.climate ?? {};
  if (daylightSaving && monthly) {
    const days = daysIn(daylightSaving);
    const [june, december] = [days[dayOfYear('06-21')], days[dayOfYear('12-21')]];
    if (monthly.latitude > 0 ? december && !june : june && !december) {
      const message = `The clocks are ahead in this site's winter and not in its summer. ${SWAPPED}`;
      yield ['reversed-range', ['calendar', 'daylightSaving'], message];
    }
  }

  if (holidays.length > 0) return;
  for (const [name, schedule] of Object.entries(schedules)) {
    if (Array.isArray(schedule)) continue;
    if ([schedule, ...(schedule.seasons ?? [])].every((days) => days.holiday === undefined)) continue;
    const message = 'Its holiday values never apply, since calendar.holidays names no day.';
    yield ['no-holidays', ['schedules', name], message, 'note'];
  }
}
