tensetsu: 1
title: 計算書
document: {styl: koujin, date: 2026-02-30}
rounding:
  default: nearest 2
body:
  - calcs:
      x: 1
  - given:
      荷重 P (kM): 12
      長さ L: 1,5 m
      高さ h:
        value: 3 m
        secrt: true
      幅 b: {value: 2 m, round: 1}
