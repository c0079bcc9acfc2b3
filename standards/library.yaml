# Common building materials and kinds of glass. These are typical values: prefer a product's own figures.
#
# Materials: conductivity in W/(m K), density in kg/m3, specificHeat in J/(kg K).
# Glass, without its frame: uValue in W/(m2 K), gValue as a fraction.
#
# The documents under `source` were not available; `witness` is where the figures were read.
#   confirmed      two independent witnesses agree on every figure
#   single-source  one witness
materials:
  concrete:
    description: Dense concrete, not reinforced
    value: { conductivity: 2.0, density: 2400, specificHeat: 1000 }
    source: EN 12524:2000; EN ISO 10456
    witness: CalebBell/ht; EDF-Lab/BuildSysPro
    evidence: confirmed
  reinforcedConcrete:
    description: Concrete with 1 % steel
    value: { conductivity: 2.3, density: 2300, specificHeat: 1000 }
    source: EN 12524:2000
    witness: CalebBell/ht
    evidence: single-source
  aeratedConcrete:
    description: Autoclaved aerated concrete, 600 kg/m3
    value: { conductivity: 0.18, density: 600, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  solidBrick:
    description: Solid brick masonry, 240 to 280 mm thick
    value: { conductivity: 1.03, density: 2140, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  perforatedBrick:
    description: Perforated brick masonry, 240 to 280 mm thick, bricks 60 to 80 mm high
    value: { conductivity: 0.567, density: 1150, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  hollowBrick:
    description: Hollow brick masonry, 60 to 90 mm thick; not an insulating clay block
    value: { conductivity: 0.432, density: 930, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  limestone:
    description: Hard limestone
    value: { conductivity: 1.7, density: 2200, specificHeat: 1000 }
    source: EN 12524:2000; EN ISO 10456
    witness: CalebBell/ht; EDF-Lab/BuildSysPro
    evidence: confirmed
  granite:
    description: Granite, middle of the range 2500 to 2700 kg/m3
    value: { conductivity: 2.8, density: 2600, specificHeat: 1000 }
    source: EN 12524:2000; Spanish CTE materials catalogue
    witness: CalebBell/ht; pachi/condensaciones
    evidence: confirmed
  screed:
    description: Floor screed
    value: { conductivity: 1.3, density: 2000, specificHeat: 1000 }
    source: IDEAS library, typical Belgian screed
    witness: open-ideas/IDEAS
    evidence: single-source
  cementRender:
    description: Cement or lime mortar and render, 1800 to 2000 kg/m3
    value: { conductivity: 1.3, density: 1900, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  gypsumPlaster:
    description: Gypsum plaster, 1300 kg/m3
    value: { conductivity: 0.57, density: 1300, specificHeat: 1000 }
    source: EN 12524:2000
    witness: CalebBell/ht
    evidence: single-source
  plasterboard:
    description: Gypsum plasterboard, 900 kg/m3
    value: { conductivity: 0.25, density: 900, specificHeat: 1000 }
    source: EN 12524:2000
    witness: CalebBell/ht
    evidence: single-source
  softwood:
    description: Timber, 500 kg/m3
    value: { conductivity: 0.13, density: 500, specificHeat: 1600 }
    source: EN 12524:2000; EN ISO 10456
    witness: CalebBell/ht; EDF-Lab/BuildSysPro
    evidence: confirmed
  hardwood:
    description: Timber, 700 kg/m3
    value: { conductivity: 0.18, density: 700, specificHeat: 1600 }
    source: EN 12524:2000; EN ISO 10456
    witness: CalebBell/ht; EDF-Lab/BuildSysPro
    evidence: confirmed
  plywood:
    description: Plywood, 500 kg/m3
    value: { conductivity: 0.13, density: 500, specificHeat: 1600 }
    source: EN 12524:2000
    witness: CalebBell/ht
    evidence: single-source
  orientedStrandBoard:
    description: Oriented strand board (OSB)
    value: { conductivity: 0.13, density: 650, specificHeat: 1700 }
    source: EN 12524:2000
    witness: CalebBell/ht
    evidence: single-source
  ceramicTiles:
    description: Ceramic or porcelain tiles
    value: { conductivity: 1.3, density: 2300, specificHeat: 840 }
    source: EN 12524:2000; Spanish CTE materials catalogue
    witness: CalebBell/ht; pachi/condensaciones
    evidence: confirmed
  clayRoofTiles:
    description: Fired clay roof tiles
    value: { conductivity: 1.0, density: 2000, specificHeat: 800 }
    source: EN 12524:2000; Spanish CTE materials catalogue
    witness: CalebBell/ht; pachi/condensaciones
    evidence: confirmed
  bitumen:
    description: Bitumen felt or sheet
    value: { conductivity: 0.23, density: 1100, specificHeat: 1000 }
    source: EN 12524:2000; Spanish CTE materials catalogue
    witness: CalebBell/ht; pachi/condensaciones
    evidence: confirmed
  steel:
    description: Steel, not stainless
    value: { conductivity: 50, density: 7800, specificHeat: 450 }
    source: EN 12524:2000; Spanish CTE materials catalogue
    witness: CalebBell/ht; pachi/condensaciones
    evidence: confirmed
  mineralWool:
    description: Mineral wool, catalogue class 0.04
    value: { conductivity: 0.0405, density: 40, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  expandedPolystyrene:
    description: Expanded polystyrene (EPS), catalogue class 0.037
    value: { conductivity: 0.0375, density: 30, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  extrudedPolystyrene:
    description: Extruded polystyrene (XPS), blown with carbon dioxide, catalogue class 0.034
    value: { conductivity: 0.034, density: 37.5, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  polyurethane:
    description: Polyurethane (PUR) board with gas-permeable facings, catalogue class 0.027
    value: { conductivity: 0.027, density: 45, specificHeat: 1000 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
  woodFibre:
    description: Wood fibre insulation, class 040
    value: { conductivity: 0.04, density: 110, specificHeat: 1000 }
    source: DIN V 4108
    witness: UdK-VPT/BuildingSystems
    evidence: single-source
  cork:
    description: Pure expanded cork, 100 to 150 kg/m3
    value: { conductivity: 0.049, density: 125, specificHeat: 1560 }
    source: Spanish CTE materials catalogue
    witness: pachi/condensaciones
    evidence: single-source
# Of the catalogue's nearest entry. It has steel as vapour-tight, two unlike kinds of ceramic tile, and no screed or wood fibre.
vapourResistance:
  source: Spanish CTE materials catalogue
  witness: pachi/condensaciones
  evidence: single-source
  factors:
    concrete: 80
    reinforcedConcrete: 80
    aeratedConcrete: 6
    solidBrick: 10
    perforatedBrick: 10
    hollowBrick: 10
    limestone: 150
    granite: 10000
    cementRender: 10
    gypsumPlaster: 6
    plasterboard: 4
    softwood: 20
    hardwood: 50
    plywood: 70
    orientedStrandBoard: 30
    clayRoofTiles: 30
    bitumen: 50000
    steel: 100000000
    mineralWool: 1
    expandedPolystyrene: 20
    extrudedPolystyrene: 100
    polyurethane: 60
    cork: 5
glass:
  single:
    description: Single clear glass, 4 mm
    value: { uValue: 5.8, gValue: 0.88, paneCount: 1 }
    source: IDEAS library, calculated with LBNL WINDOW 7.3 under CEN conditions
    witness: open-ideas/IDEAS
    evidence: single-source
  double:
    description: Double glazing, uncoated, air, gap over 12 mm
    value: { uValue: 2.9, gValue: 0.75, paneCount: 2 }
    source: EnDK, Merkblatt Fenster (2021), Table 5
    witness: two public transcriptions, repositories not identified
    evidence: confirmed
  doubleLowEmissivity:
    description: Double glazing, one low-emissivity coat, argon, gap over 10 mm
    value: { uValue: 1.3, gValue: 0.62, paneCount: 2 }
    source: EnDK, Merkblatt Fenster (2021), Table 5
    witness: two public transcriptions, repositories not identified
    evidence: confirmed
  triple:
    description: Triple glazing, uncoated, air, gaps over 9 mm
    value: { uValue: 2.0, gValue: 0.7, paneCount: 3 }
    source: EnDK, Merkblatt Fenster (2021), Table 5
    witness: two public transcriptions, repositories not identified
    evidence: confirmed
  tripleLowEmissivity:
    description: Triple glazing, two low-emissivity coats, argon, gaps over 9 mm
    value: { uValue: 0.7, gValue: 0.5, paneCount: 3 }
    source: EnDK, Merkblatt Fenster, new windows
    witness: one public transcription, repository not identified
    evidence: single-source
