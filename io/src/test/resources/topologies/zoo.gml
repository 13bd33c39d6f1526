graph [
  Source "http://example.org/map?id=1&task=view"
  label "Coast to coast"
  multigraph 1
  node [
    id 0
    label "Seattle"
    Longitude -122.33
    Internal 1
    Latitude 47.61
  ]
  node [
    id 1
    label "Los Angeles"
    Longitude -118.24
    Latitude 34.05
  ]
  node [
    id 2
    label "R&D [Montr&#233;al]"
    hyperedge 1
  ]
  node [
    id 3
    label "New York"
    Longitude -74.01
    Latitude 40.71
  ]
  edge [
    source 0
    target 2
    id "e0"
    LinkSpeed "10"
    LinkSpeedUnits "G"
    LinkSpeedRaw 10000000000.0
  ]
  edge [
    source 1
    target 2
    LinkSpeed "622"
    LinkSpeedUnits "M"
  ]
  edge [
    source 2
    target 3
    LinkLabel "Lit fibre"
  ]
  edge [
    source 2
    target 3
    LinkSpeedRaw 1.5552E8
  ]
]
