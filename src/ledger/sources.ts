import type { Source } from './figure.js';

const ISO_52016 = 'EN ISO 52016-1:2017';

/** The sources of the formulas. Those of values are in the packs. */
export const SOURCES = {
  iso52016: { title: ISO_52016 },
  hourlyMethod: { title: ISO_52016, clause: '6.5' },
  hourlyElements: { title: ISO_52016, clause: '6.5.7' },
  shading: { title: ISO_52016, clause: 'Annex F' },
  monthlyMethod: { title: ISO_52016, clause: '6.6' },
  monthlyTransfer: { title: ISO_52016, clause: '6.6.4.4' },
  monthlyGains: { title: ISO_52016, clause: '6.6.7, 6.6.8' },
  nta8800: { title: 'NTA 8800' },
  iso52010: { title: 'EN ISO 52010-1:2017' },
  iso6946: { title: 'EN ISO 6946' },
  iso10077: { title: 'EN ISO 10077-1' },
  iso13370: { title: 'EN ISO 13370' },
  iso13786: { title: 'EN ISO 13786' },
  iso13788: { title: 'EN ISO 13788' },
  iso15099: { title: 'ISO 15099' },
  en16798: { title: 'EN 16798-1' },
  uniTs11300: { title: 'UNI/TS 11300-1' },
  iso13789: { title: 'EN ISO 13789' },
  iso52000: { title: 'EN ISO 52000-1' },
  en15193: { title: 'EN 15193' },
  photovoltaics: { title: 'EN 15316-4-3' },
  systemLosses: { title: 'UNI/TS 11300-2' },
  renewableHeat: { title: 'UNI/TS 11300-4' },
  systems: { title: 'Heatledger manual', clause: 'Systems' },
  rules: { title: 'Heatledger manual', clause: 'Certificates' },
  heatBalance: { title: 'Heatledger manual', clause: 'Methods' },
  gaps: { title: 'Heatledger manual', clause: 'Gaps' },
  sheets: { title: 'Heatledger manual', clause: 'Construction sheets' },
  convention: { title: 'Heatledger manual', clause: 'Departures' },
  definition: { title: 'Heatledger manual', clause: 'Glossary' },
} satisfies Record<string, Source>;
