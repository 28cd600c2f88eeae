tensetsu: 1
title: 計算書
body:
  - given:
      荷重 P: 12 kN
      長さ L: 3 m
      断面係数 Z: 374 cm³
  - calc:
      モーメント M (kN): P * L
      合計 S (kN): P + L
      応力度 σ: P * L / Z
      後続 x (kN): M + S
  - check:
      曲げ: P <= L
