# Steel includes cast steel. Where the source has one value, it stands as the least and the greatest.
table: interface_friction
title: Static friction at the interface
reference: VDI 2230-1:2003
source: VDI 2230-1:2003, as transcribed in the Bolt Analysis Tool (github.com/misams/BAT). One source.
columns:
  pair: {type: text, key: exact}
  state: {type: text, key: exact}
  least: {}
  greatest: {}
rows:
  - [steel on steel,                   dry,        (0.10), (0.23)]
  - [steel on steel,                   lubricated, (0.07), (0.12)]
  - [steel on grey cast iron,          dry,        (0.12), (0.24)]
  - [steel on grey cast iron,          lubricated, (0.06), (0.10)]
  - [grey cast iron on grey cast iron, dry,        (0.15), (0.30)]
  - [grey cast iron on grey cast iron, lubricated, (0.20), (0.20)]
  - [bronze on steel,                  dry,        (0.12), (0.28)]
  - [bronze on steel,                  lubricated, (0.18), (0.18)]
  - [grey cast iron on bronze,         dry,        (0.28), (0.28)]
  - [grey cast iron on bronze,         lubricated, (0.15), (0.20)]
  - [steel on copper alloy,            dry,        (0.07), (0.07)]
  - [steel on aluminium,               dry,        (0.10), (0.28)]
  - [steel on aluminium,               lubricated, (0.05), (0.18)]
  - [aluminium on aluminium,           dry,        (0.21), (0.21)]
