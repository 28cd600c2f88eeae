tensetsu: 1
title: 地表面の設計震度（終局強度設計法）
title_en: Ground seismic coefficient for ultimate-strength design
description: >-
  Horizontal seismic coefficient at the ground surface under the Kanagawa rules for high-pressure gas facilities,
  before Ds is applied.
keywords: [設計震度, 高圧ガス, 終局強度設計法, 塑性設計係数, seismic coefficient]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '5.4.1.3', publisher: 神奈川県}
inputs:
  重要度係数 β_1:
    range: 0.5 <= β_1 <= 1
  地域係数 β_2:
    range: 0 < β_2 <= 1
  地区補正係数 β_2':
    range: β_2' > 0
  表層地盤増幅係数 β_3:
    range: 1 <= β_3 <= 2
  塑性設計係数 β_p:
    value: 2.0
    range: β_p >= 1
body:
  - calc:
      地表面の水平震度 K_H: {expr: 0.15 * β_1 * β_2 * β_2' * β_3 * β_p, round: 3}
examples:
  - origin: Published in 5.4.1.3
    with: {β_1: 1.0, β_2: 1.0, β_2': 1.0, β_3: 2.0}
    expect: {K_H: 0.600}
  - origin: Published in 5.6.3.1
    with: {β_1: 0.8, β_2: 1.0, β_2': 1.1, β_3: 2.0}
    expect: {K_H: 0.528}
