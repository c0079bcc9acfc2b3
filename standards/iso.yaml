# The ISO pack: the defaults and method options that every other pack overlays.
#
# The standards' own text was not available. `evidence` says how well programs and theses that use them bear a value out:
#   confirmed      two independent witnesses agree
#   single-source  one witness
#   unconfirmed    no witness, or a choice of ours
format: 1
id: iso
name: EN ISO 52016-1 defaults
values:
  # Air
  airDensityAtSeaLevel:
    description: Density of air at sea level
    value: 1.204
    unit: kg/m3
    source: EN ISO 52016-1:2017
    evidence: single-source
  airSpecificHeat:
    description: Specific heat of air
    value: 1006
    unit: J/(kg K)
    source: EN ISO 52016-1:2017
    evidence: single-source
  temperatureLapseRate:
    description: Lapse rate in the correction of air density for altitude
    value: 0.00651
    unit: K/m
    source: EN ISO 52016-1:2017
    evidence: unconfirmed

  # Sun and sky
  groundReflectance:
    description: Solar reflectance of the ground
    value: 0.2
    unit: "-"
    source: EN ISO 52010-1:2017
    evidence: single-source
  solarConstant:
    description: Solar constant
    value: 1370
    unit: W/m2
    source: EN ISO 52010-1:2017
    clause: formula 27
    evidence: confirmed
  clearnessConstant:
    description: Constant of the sky clearness parameter
    value: 1.014
    unit: 1/rad3
    source: EN ISO 52010-1:2017
    clause: formula 30
    evidence: confirmed
  skyBrightness:
    description: Perez brightness coefficients by sky clearness
    value:
      - { below: 1.065, circumsolar: [-0.008, 0.588, -0.062], horizon: [-0.06, 0.072, -0.022] }
      - { below: 1.23, circumsolar: [0.13, 0.683, -0.151], horizon: [-0.019, 0.066, -0.029] }
      - { below: 1.5, circumsolar: [0.33, 0.487, -0.221], horizon: [0.055, -0.064, -0.026] }
      - { below: 1.95, circumsolar: [0.568, 0.187, -0.295], horizon: [0.109, -0.152, -0.014] }
      - { below: 2.8, circumsolar: [0.873, -0.392, -0.362], horizon: [0.226, -0.462, 0.001] }
      - { below: 4.5, circumsolar: [1.132, -1.237, -0.412], horizon: [0.288, -0.823, 0.056] }
      - { below: 6.2, circumsolar: [1.06, -1.6, -0.359], horizon: [0.264, -1.127, 0.131] }
      - { below: null, circumsolar: [0.678, -0.327, -0.25], horizon: [0.156, -1.377, 0.251] }
    unit: "-"
    source: EN ISO 52010-1:2017
    clause: Table 8
    evidence: confirmed
  skyTemperatureDifference:
    description: Outdoor air less sky temperature, intermediate climate
    value: 11
    unit: K
    source: EN ISO 52016-1:2017
    clause: Table B.19
    evidence: confirmed

  # Surfaces
  roofBelowTilt:
    description: Tilt below which an element is a roof
    value: 60
    unit: deg
    source: EN ISO 52016-1:2017
    evidence: single-source
  floorAboveTilt:
    description: Tilt above which an element is a floor
    value: 120
    unit: deg
    source: EN ISO 52016-1:2017
    evidence: single-source
  roofInsideConvection:
    description: Inside convective coefficient, roofs
    value: 5.0
    unit: W/(m2 K)
    source: EN ISO 13789
    clause: Table 8
    evidence: confirmed
  wallInsideConvection:
    description: Inside convective coefficient, walls
    value: 2.5
    unit: W/(m2 K)
    source: EN ISO 13789
    clause: Table 8
    evidence: confirmed
  floorInsideConvection:
    description: Inside convective coefficient, floors
    value: 0.7
    unit: W/(m2 K)
    source: EN ISO 13789
    clause: Table 8
    evidence: confirmed
  insideRadiation:
    description: Inside radiative coefficient
    value: 5.13
    unit: W/(m2 K)
    source: EN ISO 52016-1:2017
    evidence: confirmed
  outsideConvection:
    description: Outside convective coefficient
    value: 20
    unit: W/(m2 K)
    source: EN ISO 52016-1:2017
    evidence: confirmed
  outsideRadiation:
    description: Outside radiative coefficient
    value: 4.14
    unit: W/(m2 K)
    source: EN ISO 52016-1:2017
    evidence: confirmed

  # Constructions and glazings
  solarAbsorptance:
    description: Solar absorptance of an outer face
    value: 0.6
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.15
    evidence: confirmed
  massClass:
    description: Mass class of a construction given by totals
    value: D
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  massClassShares:
    description: Shares of heat capacity on the five nodes, outside first
    value:
      I: [0, 0, 0, 0, 1]
      E: [1, 0, 0, 0, 0]
      IE: [0.5, 0, 0, 0, 0.5]
      D: [0.125, 0.25, 0.25, 0.25, 0.125]
      M: [0, 0, 1, 0, 0]
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: 6.5.7
    evidence: confirmed
  arealHeatCapacity:
    description: Heat capacity of a construction given by totals
    value: 110000
    unit: J/(m2 K)
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  arealHeatCapacityClasses:
    description: Heat capacity of a construction by weight class
    value:
      veryLight: 50000
      light: 75000
      medium: 110000
      heavy: 175000
      veryHeavy: 250000
    unit: J/(m2 K)
    source: EN ISO 52016-1:2017
    clause: Table B.14
    evidence: single-source
  insulationConductivity:
    description: Greatest conductivity of an insulating layer
    value: 0.08
    unit: W/(m K)
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  insulationResistance:
    description: Least resistance of an insulating layer
    value: 0.25
    unit: m2 K/W
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  leastMass:
    description: Least heat capacity that counts as a mass in a mass class
    value: 30000
    unit: J/(m2 K)
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  frameFraction:
    description: Share of a window that is frame
    value: 0.25
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.21
    evidence: single-source
  incidenceFactor:
    description: Mean g-value over that at normal incidence
    value: 0.9
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.22
    evidence: confirmed
  surfaceResistances:
    description: Surface resistances for the ground and for periodic values
    value: { roof: 0.1, wall: 0.13, floor: 0.17, outside: 0.04 }
    unit: m2 K/W
    source: EN ISO 6946
    evidence: confirmed
  airGapOpenings:
    description: Openings up to which an air gap is unventilated, and from which it is well ventilated
    value: { unventilated: 0.0005, wellVentilated: 0.0015 }
    unit: m2/m
    source: EN ISO 6946
    evidence: single-source
  voidCorrections:
    description: Correction of a U-value for air voids
    value: { gaps: 0.01, circulation: 0.04 }
    unit: W/(m2 K)
    source: EN ISO 6946
    evidence: single-source
  rainCorrection:
    description: Correction of an inverted roof of butt-jointed boards, for each mm of rain a day
    value: 0.04
    unit: W d/(m2 K mm)
    source: EN ISO 6946
    evidence: single-source
  spacerPsi:
    description: Edge of coated multiple glazing in a frame of wood or plastic
    value: 0.08
    unit: W/(m K)
    source: EN ISO 10077-1
    evidence: unconfirmed
  internalMassTilt:
    description: Tilt of internal mass
    value: 90
    unit: deg
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  paneCount:
    description: Panes of a glazing
    value: 2
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  glazingTemperatures:
    description: Temperatures at which blinds and ventilated gaps are rated
    value: { winterOutdoors: 0, winterIndoors: 20, summer: 25 }
    unit: C
    source: EN ISO 52022-3
    evidence: unconfirmed
  glazingConvection:
    description: Convective coefficients at which blinds and ventilated gaps are rated
    value: { winterOutdoors: 20, summerOutdoors: 8, indoors: 3.6 }
    unit: W/(m2 K)
    source: ISO 15099
    evidence: unconfirmed
  glazingIrradiance:
    description: Irradiance at which blinds and ventilated gaps are rated
    value: 500
    unit: W/m2
    source: ISO 15099
    evidence: unconfirmed
  slatSunHeight:
    description: Height of the sun at which a venetian blind is rated
    value: 45
    unit: deg
    source: EN ISO 52022-3
    evidence: unconfirmed
  en673Films:
    description: Surface coefficients of uncoated glass for its declared U-value
    value: { outside: 25, insideConvection: 3.6, insideRadiation: 4.1 }
    unit: W/(m2 K)
    source: EN 673
    evidence: unconfirmed
  blindIrradiance:
    description: Irradiance above which a blind is closed by hand
    value: 300
    unit: W/m2
    source: EN ISO 52016-1:2017
    evidence: unconfirmed

  # Ground
  soil:
    description: Soil where it is not known
    value: sand
    unit: "-"
    source: EN ISO 13370
    evidence: confirmed
  soilConductivities:
    description: Conductivity of soils
    value: { clay: 1.5, sand: 2.0, rock: 3.5 }
    unit: W/(m K)
    source: EN ISO 13370
    clause: Table 7
    evidence: single-source
  soilHeatCapacities:
    description: Heat capacity of soils
    value: { clay: 3000000, sand: 2000000, rock: 2000000 }
    unit: J/(m3 K)
    source: EN ISO 13370
    clause: Table 7
    evidence: single-source
  soilLayerThickness:
    description: Thickness of the soil that is part of an element
    value: 0.5
    unit: m
    source: EN ISO 52016-1:2017
    clause: 6.5.8.2
    evidence: confirmed
  groundWallThickness:
    description: Thickness of the outer walls around a floor
    value: 0.3
    unit: m
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  groundLags:
    description: Lag of the heat flow through the ground behind the outdoor temperature
    value: { slab: 1, edgeInsulated: 2, suspended: 0, basement: 1 }
    unit: month
    source: EN ISO 13370
    evidence: single-source
  shielding:
    description: Shielding of a crawl space from the wind
    value: average
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  shieldingFactors:
    description: Wind shielding factors
    value: { sheltered: 0.02, average: 0.05, exposed: 0.1 }
    unit: "-"
    source: EN ISO 13370
    evidence: single-source
  basementAirChanges:
    description: Air changes of an unheated basement
    value: 0.3
    unit: 1/h
    source: EN ISO 13370
    evidence: confirmed
  indoorTemperatureRise:
    description: Rise of a floating zone above the outdoors, in the estimate for the ground
    value: 5
    unit: K
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed

  # Variants of the methods, and the values of the Italian ones
  nodeSplit:
    description: Nodes of an opaque element
    value: fiveNodes
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: 6.5.7
    evidence: confirmed
  windowFactor:
    description: Incidence factor of windows
    value: constant
    unit: "-"
    source: EN ISO 52016-1:2017
    evidence: confirmed
  skyModel:
    description: Temperature of the sky
    value: fixed
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: 6.5.13.3
    evidence: confirmed
  diffuseShading:
    description: Shading of diffuse light
    value: false
    unit: "-"
    source: EN ISO 52016-1:2017
    evidence: confirmed
  monthlyVariant:
    description: Variant of the monthly method
    value: iso52016
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: "6.6"
    evidence: confirmed
  referenceFourierNumber:
    description: Reference Fourier number of the node split
    value: 0.5
    unit: "-"
    source: Italian annex to EN ISO 52016-1, draft
    evidence: confirmed
  diffuseIncidenceFactor:
    description: Incidence factor of diffuse light
    value: 0.8
    unit: "-"
    source: Italian annex to EN ISO 52016-1, draft
    evidence: confirmed
  coatingCategory:
    description: Category of the coating in the angle law, that of clear glass
    value: 4
    unit: "-"
    source: Karlsson and Roos (2000)
    evidence: unconfirmed
  vapourPressureSky:
    description: Sky temperature from the vapour pressure
    value: { warmest: 18, span: 51.6, pressure: 1000 }
    unit: C, K, Pa
    source: UNI/TS 11300-1
    evidence: confirmed

  # Standard uses. People's heat and moisture follow `occupancy`, and that of appliances `appliances`. The witness has
  # no power for lighting, and the sensible share of people's heat has no witness.
  dwellingUse:
    description: Standard use of a dwelling
    value:
      heatingSetpoint: 20
      coolingSetpoint: 26
      flowRatePerArea: 0.0005
      minimumHumidity: 0.25
      maximumHumidity: 0.6
      occupancy: &atHome
        weekday:
          [1, 1, 1, 1, 1, 1, 0.5, 0.5, 0.5, 0.1, 0.1, 0.1, 0.2, 0.2, 0.2, 0.2, 0.5, 0.5, 0.5, 0.8, 0.8, 0.8, 1, 1]
        weekend:
          [1, 1, 1, 1, 1, 1, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 1, 1]
      peoplePowerPerArea: 2.8
      moisturePerArea: 0.00212
      appliances:
        &homeAppliances [
          0.5,
          0.5,
          0.5,
          0.5,
          0.5,
          0.5,
          0.5,
          0.7,
          0.7,
          0.5,
          0.5,
          0.6,
          0.6,
          0.6,
          0.6,
          0.5,
          0.5,
          0.7,
          0.7,
          0.8,
          0.8,
          0.8,
          0.6,
          0.6,
        ]
      appliancePowerPerArea: 3
    unit: C, m3/(s m2), W/m2, kg/(h m2)
    source: EN 16798-1
    evidence: unconfirmed
  detachedHouseUse:
    description: Standard use of a detached house
    value:
      heatingSetpoint: 20
      coolingSetpoint: 26
      flowRatePerArea: 0.0005
      minimumHumidity: 0.25
      maximumHumidity: 0.6
      occupancy: *atHome
      peoplePowerPerArea: 1.9
      moisturePerArea: 0.00141
      appliances: *homeAppliances
      appliancePowerPerArea: 2.4
    unit: C, m3/(s m2), W/m2, kg/(h m2)
    source: EN 16798-1
    evidence: unconfirmed
  officeUse:
    description: Standard use of an office
    value:
      heatingSetpoint:
        weekday: [16, 16, 16, 16, 16, 16, 16, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 16, 16, 16, 16, 16, 16]
        weekend: 16
      coolingSetpoint:
        weekday: [32, 32, 32, 32, 32, 32, 32, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 32, 32, 32, 32, 32, 32]
        weekend: 32
      flowRatePerArea:
        weekday:
          [
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0.0008,
            0,
            0,
            0,
            0,
            0,
            0,
          ]
        weekend: 0
      minimumHumidity:
        weekday:
          [
            off,
            off,
            off,
            off,
            off,
            off,
            off,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            0.25,
            off,
            off,
            off,
            off,
            off,
            off,
          ]
        weekend: off
      maximumHumidity:
        weekday:
          [
            off,
            off,
            off,
            off,
            off,
            off,
            off,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            0.6,
            off,
            off,
            off,
            off,
            off,
            off,
          ]
        weekend: off
      occupancy: &atWork
        weekday: [0, 0, 0, 0, 0, 0, 0, 0.2, 0.6, 0.6, 0.7, 0.7, 0.4, 0.6, 0.7, 0.7, 0.6, 0.2, 0, 0, 0, 0, 0, 0]
        weekend: 0
      peoplePowerPerArea: 4.7
      moisturePerArea: 0.00353
      appliances: *atWork
      appliancePowerPerArea: 12
    unit: C, m3/(s m2), W/m2, kg/(h m2)
    source: EN 16798-1
    evidence: unconfirmed
  pressureTestDivisor:
    description: Air changes at 50 Pa over those in use
    value: 20
    unit: "-"
    source: EN ISO 13789
    evidence: single-source
  dischargeCoefficient:
    description: Discharge coefficient of an opening
    value: 0.6
    unit: "-"
    source: Helou, Thermal model and analysis of two zone passive solar house (2003)
    evidence: single-source
  openShare:
    description: Share of an opening that is open
    value: 1
    unit: "-"
    source: Heatledger manual
    clause: Air
    evidence: unconfirmed
  usualStackDifference:
    description: Difference in temperature that drives the openings of an unheated zone, for its b-factor
    value: 3
    unit: K
    source: Heatledger manual
    clause: Air
    evidence: unconfirmed
  carbonDioxidePerPerson:
    description: Carbon dioxide that a seated person breathes out
    value: 20
    unit: l/h
    source: EN 16798-1
    evidence: single-source
  outdoorCarbonDioxide:
    description: Carbon dioxide in the outdoor air
    value: 400
    unit: ppm
    source: Troitzsch and others, CoBMo technical documentation (2020)
    evidence: confirmed
  carbonDioxideLimits:
    description: Limits of carbon dioxide above the outdoor air
    value: { I: 550, II: 800, III: 1350 }
    unit: ppm
    source: EN 16798-1
    evidence: unconfirmed
  evaporationHeat:
    description: Latent heat of evaporation of water
    value: 2466000
    unit: J/kg
    source: EN ISO 52016-1:2017
    evidence: unconfirmed

  # Condensation. Lists of pairs are lines over the month's outdoor temperature.
  humidityClass:
    description: Indoor humidity class
    value: 3
    unit: "-"
    source: EN ISO 13788
    evidence: unconfirmed
  humidityClassExcesses:
    description: Vapour pressure indoors above that outdoors, in each humidity class
    value:
      - [[0, 270], [20, 100]]
      - [[0, 540], [20, 100]]
      - [[0, 810], [20, 100]]
      - [[0, 1080], [20, 100]]
      - [[0, 1360], [20, 100]]
    unit: C, Pa
    source: EN ISO 13788
    evidence: unconfirmed
  condensationIndoorTemperature:
    description: Least indoor temperature for condensation
    value: 20
    unit: C
    source: EN ISO 13788
    evidence: unconfirmed
  occupancyTemperatures:
    description: Indoor temperature by the simple rule
    value: [[10, 20], [20, 25]]
    unit: C, C
    source: EN ISO 13788
    evidence: unconfirmed
  occupancyHumidities:
    description: Indoor relative humidity by the simple rule
    value:
      normal: [[-10, 0.35], [20, 0.65]]
      high: [[-10, 0.4], [20, 0.7]]
    unit: C, -
    source: EN ISO 13788
    evidence: unconfirmed
  surfaceMoisture:
    description: Inside resistance, critical humidity and least temperature difference for mould
    value: { resistance: 0.25, criticalHumidity: 0.8, leastDifference: 2 }
    unit: m2 K/W, -, K
    source: EN ISO 13788
    evidence: unconfirmed
  mostCondensate:
    description: Most water that may condense between layers
    value: 0.5
    unit: kg/m2
    source: Heatledger manual
    clause: Construction sheets
    evidence: unconfirmed
  airGapVapourThickness:
    description: Equivalent air thickness of an air gap
    value: 0.01
    unit: m
    source: EN ISO 13788
    evidence: unconfirmed

  # Comfort
  comfortCategory:
    description: Category of comfort
    value: II
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  runningMeanWeight:
    description: Weight of each day in the running mean, against the day after it
    value: 0.8
    unit: "-"
    source: EN 16798-1
    evidence: single-source
  adaptiveComfort:
    description: Comfort temperature from the running mean outdoors
    value: { slope: 0.33, intercept: 18.8 }
    unit: "-, C"
    source: EN 16798-1
    evidence: confirmed
  adaptiveRange:
    description: Running means for which the adaptive bands hold
    value: { lower: 10, upper: 30 }
    unit: C
    source: EN 16798-1
    evidence: single-source
  adaptiveBands:
    description: Adaptive bands around the comfort temperature
    value:
      I: { lower: -3, upper: 2 }
      II: { lower: -4, upper: 3 }
      III: { lower: -5, upper: 4 }
    unit: K
    source: EN 16798-1
    evidence: single-source
  fixedBands:
    description: Fixed bands of operative temperature, as for dwellings
    value:
      I: { lower: 21, upper: 25.5 }
      II: { lower: 20, upper: 26 }
      III: { lower: 18, upper: 27 }
    unit: C
    source: EN 16798-1
    evidence: unconfirmed

  # Zones
  control:
    description: Temperature that the set-points apply to
    value: operative
    unit: "-"
    source: EN ISO 52016-1:2017
    evidence: confirmed
  contentsHeatCapacityPerArea:
    description: Heat capacity of air and furniture per floor area
    value: 10000
    unit: J/(m2 K)
    source: EN ISO 52016-1:2017
    clause: Table B.17
    evidence: confirmed
  gainsConvectiveFraction:
    description: Convective fraction of internal gains
    value: 0.4
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.11
    evidence: confirmed
  solarConvectiveFraction:
    description: Convective fraction of solar gains
    value: 0.1
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.11
    evidence: confirmed
  heatingConvectiveFraction:
    description: Convective fraction of heating
    value: 0.4
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.11
    evidence: confirmed
  coolingConvectiveFraction:
    description: Convective fraction of cooling
    value: 0.4
    unit: "-"
    source: EN ISO 52016-1:2017
    clause: Table B.11
    evidence: confirmed
  warmUpDays:
    description: Days at the end of the year that are run first and discarded
    value: 31
    unit: d
    source: pyBuildingEnergy
    evidence: single-source
  initialTemperature:
    description: Temperature of every node before the warm-up
    value: 20
    unit: C
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed

  # Monthly method
  internalHeatCapacityClasses:
    description: Internal heat capacity per floor area by weight class
    value:
      veryLight: 80000
      light: 110000
      medium: 165000
      heavy: 260000
      veryHeavy: 370000
    unit: J/(m2 K)
    source: EN ISO 52016-1:2017
    evidence: single-source
  storageDepth:
    description: Greatest depth of a construction that stores heat
    value: 0.1
    unit: m
    source: NTA 8800
    evidence: single-source
  massClassInnerShares:
    description: Share of heat capacity open to the room, by mass class
    value:
      I: 1
      E: 0
      IE: 0.5
      D: 0.5
      M: 0
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  utilisationExponent:
    description: Reference exponent of the utilisation factor
    value: 1
    unit: "-"
    source: EN ISO 52016-1:2017
    evidence: confirmed
  utilisationTimeConstant:
    description: Reference time constant of the utilisation factor
    value: 15
    unit: h
    source: EN ISO 52016-1:2017
    evidence: confirmed
  heatingCutOff:
    description: Ratio of gains to heat transfer above which no heating is needed
    value: 2
    unit: "-"
    source: NTA 8800
    evidence: single-source
  coolingCutOff:
    description: Ratio of heat transfer to gains above which no cooling is needed
    value: 2
    unit: "-"
    source: NTA 8800
    evidence: single-source
  shortestCoolingBreak:
    description: Shortest weekly break that reduces the cooling need
    value: 48
    unit: h
    source: EN ISO 52016-1:2017
    evidence: unconfirmed
  leastCoolingSetUp:
    description: Least rise of the cooling set-point that counts as a break
    value: 2
    unit: K
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  coolingBreakFactor:
    description: Share of the cooling need that remains for the hours of a break
    value: 0.3
    unit: "-"
    source: NTA 8800
    evidence: single-source
  shortestOffSeason:
    description: Shortest run of days without plant that counts as out of season
    value: 7
    unit: d
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  calibrationLimits:
    description: Greatest errors of a calibrated building, for energy by months and by hours, and for a temperature
    value: { monthlyNmbe: 0.05, monthlyCvRmse: 0.15, hourlyNmbe: 0.1, hourlyCvRmse: 0.3, temperatureRmse: 0.5 }
    unit: "-, -, -, -, K"
    source: ASHRAE Guideline 14, as others quote it; for the temperature, De Luca's thesis (Politecnico di Torino, 2022)
    evidence: single-source

  # The UNI/TS 11300-1 variant of the monthly method
  uniCoolingExponent:
    description: Exponent of the utilisation of losses
    value: { base: 8.1, timeConstant: 17, glazing: 13 }
    unit: "-, h, -"
    source: UNI/TS 11300-1
    evidence: single-source
  uniAirHeatCapacity:
    description: Heat capacity of air
    value: 1200
    unit: J/(m3 K)
    source: UNI/TS 11300-1
    evidence: single-source
  uniEmissivities:
    description: Emissivities in the loss to the sky
    value: { opaque: 0.9, glass: 0.837 }
    unit: "-"
    source: UNI/TS 11300-1
    evidence: confirmed
  uniShutterUse:
    description: Share of the temperature difference for which shutters are closed
    value: 0.6
    unit: "-"
    source: UNI/TS 11300-1
    evidence: confirmed
  uniIncidenceFactors:
    description: Incidence factors of double glazing, by month
    value:
      north: [0.901, 0.901, 0.901, 0.89, 0.854, 0.831, 0.831, 0.87, 0.899, 0.9, 0.901, 0.901]
      east: [0.861, 0.89, 0.904, 0.912, 0.916, 0.915, 0.915, 0.915, 0.907, 0.894, 0.876, 0.862]
      south: [0.978, 0.95, 0.897, 0.833, 0.787, 0.77, 0.766, 0.797, 0.865, 0.933, 0.971, 0.982]
      west: [0.861, 0.89, 0.904, 0.912, 0.916, 0.915, 0.915, 0.915, 0.907, 0.894, 0.876, 0.862]
      horizontal: [0.812, 0.851, 0.895, 0.923, 0.933, 0.934, 0.935, 0.928, 0.909, 0.865, 0.818, 0.789]
    unit: "-"
    source: UNI/TS 11300-1
    evidence: single-source
  uniBlindUse:
    description: Share of the sunlight for which blinds are closed, by month
    value:
      north: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      east: [0.52, 0.48, 0.66, 0.71, 0.71, 0.75, 0.74, 0.75, 0.73, 0.72, 0.62, 0.5]
      south: [0.81, 0.82, 0.81, 0.74, 0.62, 0.56, 0.62, 0.76, 0.82, 0.86, 0.84, 0.86]
      west: [0.39, 0.55, 0.63, 0.62, 0.64, 0.68, 0.73, 0.72, 0.67, 0.6, 0.3, 0.42]
    unit: "-"
    source: UNI/TS 11300-1
    evidence: confirmed

  # Heat balance. No standard prescribes this method; these are its settings.
  switches:
    description: Switches of the heat balance that are not at their most detailed
    value: {}
    unit: "-"
    source: Heatledger manual
    clause: Gaps
    evidence: confirmed
  stepsPerHour:
    description: Time steps in an hour
    value: 6
    unit: 1/h
    source: Heatledger manual
    clause: Methods
    evidence: unconfirmed
  cellDiffusionTime:
    description: Longest time for heat to diffuse across one cell
    value: 900
    unit: s
    source: Heatledger manual
    clause: Methods
    evidence: unconfirmed
  emissivity:
    description: Long-wave emissivity of opaque faces, also in air gaps
    value: 0.9
    unit: "-"
    source: ASHRAE 140
    evidence: single-source
  glassEmissivity:
    description: Long-wave emissivity of windows
    value: 0.84
    unit: "-"
    source: ASHRAE 140
    evidence: single-source
  glassConductivity:
    description: Thermal conductivity of panes
    value: 1
    unit: W/(m K)
    source: ASHRAE 140
    evidence: single-source
  glassHeatCapacity:
    description: Heat capacity of panes, 2470 kg/m3 times 750 J/(kg K)
    value: 1852500
    unit: J/(m3 K)
    source: ASHRAE 140
    evidence: single-source
  insideSolarAbsorptance:
    description: Solar absorptance of inner faces
    value: 0.6
    unit: "-"
    source: ASHRAE 140
    evidence: single-source
  roughness:
    description: Multiplier of forced convection on opaque outer faces
    value: 1.67
    unit: "-"
    source: EnergyPlus Engineering Reference
    evidence: single-source
  elevation:
    description: Height of a zone's floor above the ground
    value: 0
    unit: m
    source: Heatledger manual
    clause: Methods
    evidence: unconfirmed
  windProfileExponent:
    description: Exponent of the wind profile, open terrain
    value: 0.14
    unit: "-"
    source: EnergyPlus Engineering Reference
    evidence: single-source
  windSpeed:
    description: Wind speed where the weather has none
    value: 3
    unit: m/s
    source: Heatledger manual
    clause: Methods
    evidence: unconfirmed
  windowFilmResistance:
    description: Surface resistances inside a window's declared U-value
    value: 0.17
    unit: m2 K/W
    source: EN ISO 6946
    evidence: confirmed
  fitNeedBias:
    description: Largest bias in need of a simplification that is fit for a building
    value: 0.1
    unit: "-"
    source: ASHRAE Guideline 14, as applied by De Luca
    evidence: single-source
  fitTemperatureDeviation:
    description: Largest RMSD in free-floating temperature of such a simplification
    value: 0.5
    unit: K
    source: ISO 13791, as applied by De Luca
    evidence: single-source
  equivalentMassEffusivity:
    description: Effusivity of the mass in a construction given by totals
    value: 1400
    unit: J/(m2 K s0.5)
    source: Heatledger manual
    clause: Methods
    evidence: unconfirmed

  # Systems
  heatingDefaults:
    description: Parts of a heating system that states none
    value: { emission: radiators, control: zoneOnOff, distribution: insulatedInCellar }
    unit: "-"
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  heatEmitters:
    description: Emission efficiency in rooms under 4 m high at a mean load of 4 to 10 W/m3, and how slowly the emitter responds
    value:
      radiators: { efficiency: 0.97, inertia: light }
      fanCoils: { efficiency: 0.95, inertia: light }
      convectors: { efficiency: 0.93, inertia: light }
      airOutlets: { efficiency: 0.92, inertia: light }
      floorPanels: { efficiency: 0.98, inertia: decoupled }
      ceilingPanels: { efficiency: 0.95, inertia: embedded }
    unit: "-"
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: single-source
  heatingControls:
    description: Control efficiency of heating by the emitter's inertia, with a proportional band of 2 K
    value:
      zoneOnOff: { light: 0.93, decoupled: 0.91, embedded: 0.87 }
      zoneProportional: { light: 0.94, decoupled: 0.92, embedded: 0.88 }
      roomOnOff: { light: 0.94, decoupled: 0.92, embedded: 0.88 }
      roomProportional: { light: 0.95, decoupled: 0.93, embedded: 0.89 }
    unit: "-"
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: single-source
  heatingPipes:
    description: Distribution efficiency of heating at a flow of 80 C, with pipes in the floor well insulated and risers bare
    value: { withinFlat: 0.99, inFloor: 0.97, insulatedInCellar: 0.964, bareInCellar: 0.873, outerRisers: 0.89 }
    unit: "-"
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: single-source
  pipeLossFactors:
    description: Share of that distribution loss that is left at a lower flow temperature
    value:
      - { flowTemperature: 35, factor: 0.51 }
      - { flowTemperature: 55, factor: 0.77 }
      - { flowTemperature: 70, factor: 0.92 }
      - { flowTemperature: 80, factor: 1 }
    unit: C, -
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: single-source
  flowTemperatures:
    description: Flow temperature by emitter, and for hot water
    value:
      radiators: 55
      fanCoils: 45
      convectors: 55
      airOutlets: 45
      floorPanels: 35
      ceilingPanels: 35
      hotWater: 55
    unit: C
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  coolingDefaults:
    description: Parts of a cooling system that states none
    value: { emission: fanCoils, control: zoneOnOff, distribution: 0.97 }
    unit: "-"
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  coldEmitters:
    description: Emission efficiency of cooling
    value: { fanCoils: 0.98, airOutlets: 0.97, floorPanels: 0.97, ceilingPanels: 0.98 }
    unit: "-"
    source: A digest of Lombardy's regional method
    evidence: single-source
  coolingControls:
    description: Control efficiency of cooling, with a proportional band of 2 K
    value: { zoneOnOff: 0.93, zoneProportional: 0.95, roomOnOff: 0.94, roomProportional: 0.96 }
    unit: "-"
    source: A digest of Lombardy's regional method
    evidence: single-source
  loadBaseTemperature:
    description: Outdoor temperature from which degree hours spread a month's need over its hours
    value: 16
    unit: C
    source: UNI/TS 11300-4, as a digest of Lombardy's method quotes it
    evidence: single-source
  continuousRunningLoad:
    description: Share of the year's peak load below which auxiliaries run for only part of the hour
    value: 0.3
    unit: "-"
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  generatorEfficiencies:
    description: Efficiency of a substation and of a resistance heater
    value: { districtHeat: 0.97, districtCooling: 0.97, directElectric: 1 }
    unit: "-"
    source: The Italian reference building, as a digest of Lombardy's method gives it
    evidence: single-source
  heatPumpCurves:
    description: COP as a polynomial in sink less source temperature. A water source takes the ground's curve
    value:
      air: { coefficients: [6.81, -0.121, 0.00063], leastLift: 15, greatestLift: 60 }
      ground: &groundCurve { coefficients: [8.77, -0.15, 0.000734], leastLift: 20, greatestLift: 60 }
      water: *groundCurve
    unit: "-, K"
    source: Staffell's fit, as several programs quote it
    evidence: confirmed
  heatPumpTemperatures:
    description: Temperature of brine and of ground water as sources, and of indoor air as a sink
    value: { ground: 0, water: 10, indoorAir: 20 }
    unit: C
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  heatPumpCapacityControl:
    description: How a heat pump follows a part load
    value: onOff
    unit: "-"
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  heatPumpPartLoad:
    description: Cycling coefficients for an air and a water sink, and the load down to which an inverter does not cycle
    value: { air: 0.25, water: 0.9, leastModulation: 0.5 }
    unit: "-"
    source: UNI/TS 11300-4, as a digest of Lombardy's method quotes it
    evidence: single-source
  dataSheetReach:
    description: How far beyond its temperatures a heat pump's data sheet holds
    value: 5
    unit: K
    source: UNI/TS 11300-4, as a digest of Lombardy's method quotes it
    evidence: single-source
  dwellingHotWater:
    description: Hot water that a dwelling draws, by its floor area
    value:
      - { upTo: 35, base: 50, perArea: 0 }
      - { upTo: 50, base: -43.33, perArea: 2.667 }
      - { upTo: 200, base: 36.67, perArea: 1.067 }
      - { upTo: null, base: 250, perArea: 0 }
    unit: m2, l/d, l/(d m2)
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: confirmed
  officeHotWater:
    description: Hot water that an office draws, by its floor area
    value: [{ upTo: null, base: 0, perArea: 0.2 }]
    unit: m2, l/d, l/(d m2)
    source: UNI/TS 11300-2
    evidence: unconfirmed
  waterHeatCapacity:
    description: Heat capacity of water, 1.162 Wh/(l K)
    value: 4183.2
    unit: J/(l K)
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: confirmed
  hotWaterTemperature:
    description: Temperature at which hot water is drawn
    value: 40
    unit: C
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: confirmed
  coldWaterTemperature:
    description: Temperature of the mains, which is the mean of the twelve months outdoors, a number, or twelve numbers
    value: annualMean
    unit: C
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: confirmed
  hotWaterDistribution:
    description: Pipes of a hot-water system that states none
    value: indoors
    unit: "-"
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  hotWaterPipes:
    description: Loss of hot-water pipes as a share of the need, and the share of it that heats the rooms
    value:
      indoors: { loss: 0.08, recovered: 0.9 }
      partlyOutdoors: { loss: 0.08, recovered: 0.5 }
      uninsulated: { loss: 0.12, recovered: 0.5 }
    unit: "-"
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: single-source
  storageTemperatures:
    description: Temperature of stored hot water, which has one witness, and of the room around the tank, which is our choice
    value: { water: 60, room: 20 }
    unit: C
    source: UNI/TS 11300-2, as a digest of Lombardy's method quotes it
    evidence: unconfirmed
  collectors:
    description: Solar collectors without data
    value:
      flatPlate: { opticalEfficiency: 0.78, linearLoss: 3.5, quadraticLoss: 0.015, incidenceFactor: 0.94 }
      vacuumTube: { opticalEfficiency: 0.9, linearLoss: 1.8, quadraticLoss: 0.008, incidenceFactor: 0.97 }
    unit: "-, W/(m2 K), W/(m2 K2), -"
    source: A digest of Lombardy's regional method
    evidence: single-source
  collectorLoop:
    description: Efficiency and pipe losses of a collector loop, and the reference storage of the f-chart
    value: { efficiency: 0.8, pipeLoss: 5, pipeLossPerArea: 0.5, storagePerArea: 0.075 }
    unit: "-, W/K, W/(m2 K), m3/m2"
    source: A digest of Lombardy's regional method
    evidence: single-source
  fanSpecificPowers:
    description: Fan power for each unit of air flow; 0.25, 0.30, 0.35 and 0.50 Wh/m3
    value: { extract: 900, supply: 1080, balanced: 1260, balancedWithRecovery: 1800 }
    unit: W/(m3/s)
    source: The Italian reference building, as a digest of Lombardy's method gives it
    evidence: single-source
  officeLightingHours:
    description: Hours a year for which an office is lit
    value: { daylightHours: 2250, darkHours: 250 }
    unit: h
    source: EN 15193
    evidence: unconfirmed
  lightingFactors:
    description: Share of the lighting energy that each control leaves
    value: { constantIlluminance: 0.9, presenceControl: 0.9, daylightControl: 0.9 }
    unit: "-"
    source: EN 15193
    evidence: unconfirmed
  lightingStandby:
    description: Yearly energy of emergency lights and of automatic controls
    value: { emergencyLighting: 1, controls: 1.5 }
    unit: kWh/m2
    source: EN 15193
    evidence: unconfirmed
  photovoltaicMounting:
    description: Mounting of an array that states none
    value: moderatelyVentilated
    unit: "-"
    source: Heatledger manual
    clause: Systems
    evidence: unconfirmed
  photovoltaicPerformance:
    description: Performance factor of an array with its inverter
    value: { unventilated: 0.76, moderatelyVentilated: 0.8, stronglyVentilated: 0.82 }
    unit: "-"
    source: EN 15316-4-3:2017
    clause: Table C.4
    evidence: single-source
  photovoltaicPowerPerArea:
    description: Peak power of monocrystalline modules, for the area of an array that states none
    value: 150
    unit: W/m2
    source: A digest of Lombardy's regional method
    evidence: single-source

  # Design loads
  recoveryHours:
    description: Time in which the heating recovers from a daily set-back
    value: 2
    unit: h
    source: Heatledger manual
    clause: Design loads
    evidence: unconfirmed
  radiatorExponent:
    description: Exponent of a radiator
    value: 1.3
    unit: "-"
    source: Nguyen, House model FutureFactory (2022)
    evidence: single-source
  radiatorRating:
    description: Rating of radiators, by the flow's excess over the room and the drop to the return
    value: { excess: 55, drop: 10 }
    unit: K
    source: EN 442
    evidence: unconfirmed
  designExceedance:
    description: Share of the year's hours beyond a design temperature that is taken from them
    value: 0.004
    unit: "-"
    source: Heatledger manual
    clause: Design loads
    evidence: unconfirmed

  # Checks. ISO sets no limits: the building file states them.
  assessmentMethod:
    description: Method whose needs are checked
    value: hourly
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  needDecimals:
    description: Decimals to which a need is rounded, half up, before it is checked
    value: 1
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  uValueDecimals:
    description: Decimals to which a U-value is rounded, half up, before it is checked
    value: 3
    unit: "-"
    source: Heatledger manual
    clause: Departures
    evidence: unconfirmed
  exportFactor:
    description: Share of what exported electricity spares the grid that is credited
    value: 1
    unit: "-"
    source: EN ISO 52000-1
    clause: Annex B
    evidence: unconfirmed
  loadMatching:
    description: Whether a month's use and production of electricity coincide only in part
    value: true
    unit: "-"
    source: EN ISO 52000-1
    clause: Table B.32
    evidence: single-source
  offsetsDirectElectricHeat:
    description: Whether electricity made on site may offset direct electric heat
    value: true
    unit: "-"
    source: EN ISO 52000-1
    evidence: single-source
  photovoltaicFactor:
    description: Renewable primary energy factor of electricity from the sun on site, which has no other weight
    value: 1
    unit: "-"
    source: EN ISO 52000-1
    evidence: single-source
  summerComfort:
    description: Days and tolerance of the test of summer comfort
    value: { from: 06-20, to: 09-21, tolerance: 4 }
    unit: "-, K"
    source: DM 23.6.2022
    clause: 2.4.2
    evidence: single-source

# The rule language is described in docs/countries.md.
certification:
  rounding: halfUp
  words: {}
  facts:
    referencePrimaryEnergy:
      title:
        en: Reference value of the scale, as non-renewable primary energy
        it: Valore di riferimento della scala, in energia primaria non rinnovabile
        es: Valor de referencia de la escala, en energía primaria no renovable
      type: number
      unit: kWh/m2
      range: [1, 10000]

  factors: { renewable: renewableFactor, nonRenewable: nonRenewableFactor, co2: co2Factor }
  services: { heating: required, cooling: required, hotWater: required, ventilation: required, lighting: ifInstalled }
  standardUse: {}
  defaultPlant: {}
  buildings: {}
  checks: {}
  indicators: []

  definitions:
    nonRenewableFactor:
      title:
        {
          en: Non-renewable primary energy factor,
          it: Fattore di energia primaria non rinnovabile,
          es: Factor de energía primaria no renovable,
        }
      value:
        by: carrier.name
        values:
          electricity: 2.3
          naturalGas, lpg, oil, coal: 1.1
          solidBiomass, pellets: 0.2
          liquidBiomass: 0.5
          biogas: 0.4
          districtHeat, districtCooling: 1.3
          ambientHeat, solarHeat: 0
      <<: &annexB { source: EN ISO 52000-1, clause: Table B.16, evidence: unconfirmed }
    renewableFactor:
      title:
        {
          en: Renewable primary energy factor,
          it: Fattore di energia primaria rinnovabile,
          es: Factor de energía primaria renovable,
        }
      value:
        by: carrier.name
        values:
          electricity: 0.2
          naturalGas, lpg, oil, coal, districtHeat, districtCooling: 0
          solidBiomass, pellets, liquidBiomass, biogas, ambientHeat, solarHeat: 1
      <<: *annexB
    co2Factor:
      title: { en: CO2 factor, it: Fattore di emissione di CO2, es: Factor de emisión de CO2 }
      unit: kg/kWh
      value:
        by: carrier.name
        values:
          electricity: 0.42
          naturalGas, lpg: 0.22
          oil: 0.29
          coal: 0.36
          solidBiomass, pellets: 0.04
          liquidBiomass: 0.07
          biogas: 0.1
          districtHeat, districtCooling: 0.26
          ambientHeat, solarHeat: 0
      <<: *annexB

    isEnvelope:
      title: { en: Part of the envelope, it: Parte dell'involucro, es: Parte de la envolvente }
      value: { is: element.beyond, oneOf: [outside, ground, unheated] }
      <<: &ours { source: Heatledger manual, clause: Certificates, evidence: confirmed }
    isOpening:
      title: { en: Window or door, it: Finestra o porta, es: Ventana o puerta }
      value: { is: element.kind, oneOf: [window, door] }
      <<: *ours
    isDwelling:
      title: { en: Dwelling, it: Abitazione, es: Vivienda }
      value: { is: use, oneOf: [dwelling, detachedHouse] }
      <<: *ours
    isDwellingZone:
      title: { en: Zone of a dwelling, it: Zona di un'abitazione, es: Zona de una vivienda }
      value: { is: zone.use, oneOf: [dwelling, detachedHouse] }
      <<: *ours
    targetUValue:
      title:
        {
          en: U-value that an improvement aims at,
          it: Trasmittanza obiettivo di un intervento,
          es: Transmitancia objetivo de una mejora,
        }
      unit: W/(m2 K)
      value: { by: element.kind, values: { wall: 0.2, roof: 0.15, floor: 0.25, "window, door": 1 } }
      <<: &proposed { source: Heatledger manual, clause: Certificates, evidence: unconfirmed }
    improvedUValue:
      title: { en: U-value after an improvement, it: Trasmittanza dopo l'intervento, es: Transmitancia tras la mejora }
      unit: W/(m2 K)
      value: { when: isEnvelope, value: { least: [element.uValue, targetUValue] }, otherwise: element.uValue }
      <<: *ours

  # The scale with one reference point: class n ends at the reference times sqrt(2) ^ (n - 4).
  scale:
    title: { en: Non-renewable primary energy, it: Energia primaria non rinnovabile, es: Energía primaria no renovable }
    value: nonRenewablePrimaryEnergy
    reference: referencePrimaryEnergy
    unit: kWh/m2
    decimals: 3
    comparison: below
    classes:
      - { name: A, limit: 0.35 }
      - { name: B, limit: 0.5 }
      - { name: C, limit: 0.71 }
      - { name: D, limit: 1 }
      - { name: E, limit: 1.41 }
      - { name: F, limit: 2 }
      - { name: G }
    source: EN ISO 52003-1
    evidence: unconfirmed

  warnings: {}

  improvements:
    walls:
      title: { en: Insulate the walls, it: Isolare le pareti, es: Aislar los muros }
      uValue: { by: element.kind, values: { wall: improvedUValue }, otherwise: element.uValue }
      <<: *proposed
    roofs:
      title:
        {
          en: Insulate the roof or top ceiling,
          it: Isolare la copertura o l'ultimo solaio,
          es: Aislar la cubierta o el último forjado,
        }
      uValue: { by: element.kind, values: { roof: improvedUValue }, otherwise: element.uValue }
      <<: *proposed
    floors:
      title: { en: Insulate the lowest floor, it: Isolare il pavimento inferiore, es: Aislar el suelo inferior }
      uValue: { by: element.kind, values: { floor: improvedUValue }, otherwise: element.uValue }
      <<: *proposed
    windows:
      title: { en: Replace the windows and doors, it: Sostituire i serramenti, es: Sustituir las ventanas y puertas }
      uValue: { when: isOpening, value: improvedUValue, otherwise: element.uValue }
      <<: *proposed
    heatPump:
      title:
        en: Heat pumps with a seasonal efficiency of 3.0 for heating and 2.5 for hot water
        it: Pompe di calore con efficienza stagionale di 3,0 per il riscaldamento e 2,5 per l'acqua calda
        es: Bombas de calor con rendimiento estacional de 3,0 en calefacción y 2,5 en agua caliente
      plant:
        heating: { generator: { kind: heatPump, carrier: electricity, efficiency: 3 } }
        hotWater: { generator: { kind: heatPump, carrier: electricity, efficiency: 2.5 } }
      <<: *proposed
    photovoltaics:
      title:
        en: Level, unshaded photovoltaics of 20 W for each m² of floor
        it: Fotovoltaico orizzontale e senza ombre, 20 W per m² di superficie utile
        es: Fotovoltaica horizontal y sin sombras, 20 W por m² de superficie útil
      addedPeakPower: { product: [20, floorArea] }
      <<: *proposed
