tensetsu: 1
title: 計算書
body:
  - use: ./missing.yaml
  - use: sectoin/pipe
  - figure: 図
    file: missing.png
