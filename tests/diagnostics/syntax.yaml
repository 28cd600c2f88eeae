tensetsu: 1
title: 計算書
body:
  - text: 注意: 寸法はミリメートルである。
