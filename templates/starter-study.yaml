# Questions about building.yaml. The prices and costs are examples. Change them, then try:
#   heatledger study building.yaml study.yaml --out study.pdf
format: 1
name: Which measures pay

economics: # in today's money
  currency: EUR
  years: 30
  discountRate: 0.03 # a year, above inflation
  prices: # for a kWh of each carrier that is used
    electricity: { price: 0.28, escalation: 0.01 }

measures: # each changes fields of the building file, named by their paths
  - name: Better door
    changes: { glazings.double.uValue: 0.8 }
    cost: { investment: 300, lifetime: 30 } # more than would be spent anyway; years
  - name: Thicker wall insulation
    changes: { "constructions.wall.layers[0].thickness": 0.22 }
    cost: { investment: 450, lifetime: 50 }
combinations: all

uncertainty: # how far the results and the class move with what you do not know
  samples: 50 # 1,000 give the chance of a class to about 3 points
  inputs:
    - { name: Air changes, path: "zones[0].ventilation[0].airChanges", value: [0.3, 0.8] }
    - { name: Insulation, path: materials.insulation.conductivity, factor: [0.95, 1.2] }

# With a year of bills and that year's weather, inputs can be fitted too:
# calibration:
#   inputs:
#     - { name: Air changes, path: "zones[0].ventilation[0].airChanges", value: [0.2, 1.5] }
#   measurements:
#     - { quantity: electricity, file: bills.csv, otherUse: 60 } # columns month and kWh; W for appliances
