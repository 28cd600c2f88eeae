tensetsu: 1
title: 地表面の設計震度（許容応力度設計法）
title_en: Ground seismic coefficients for allowable-stress design
description: Horizontal and vertical seismic coefficients at the ground surface for high-pressure gas facilities.
keywords: [設計震度, 高圧ガス, 第1設計地震動, seismic coefficient]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '5.6.3.1', publisher: 神奈川県}
inputs:
  重要度係数 β_1:
    range: 0.5 <= β_1 <= 1
  地域係数 β_2:
    range: 0 < β_2 <= 1
  表層地盤増幅係数 β_3:
    range: 1 <= β_3 <= 2
body:
  - calc:
      地表面の水平震度 K_H: {expr: 0.150 * β_1 * β_2 * β_3, round: 3}
      地表面の鉛直震度 K_V: {expr: 0.075 * β_1 * β_2 * β_3, round: 3}
examples:
  - origin: Published in 5.6.3.1
    with: {β_1: 0.8, β_2: 1.0, β_3: 2.0}
    expect: {K_H: 0.240, K_V: 0.120}
