tensetsu: 1
title: 長さ径比による低減率
title_en: Reduction for a slender pile
description: The percentage by which the allowable compression of a pile falls once its length exceeds n diameters.
keywords: [長さ径比, 低減率, 細長比, slenderness]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.2.4', publisher: 神奈川県}
inputs:
  杭の長さ L (m):
    range: L > 0
  腐食代を除いた外径 D (m):
    range: D > 0
  低減を要しない長さ径比の限界値 n:
    range: n > 0
    note: 場所打ちコンクリート杭 60、H形鋼杭 70、PHC杭 85（製品により 80）、鋼管杭 100。
body:
  - calc:
      長さ径比による低減率 μ (%):
        when:
          L / D <= n: 0
          else: (L / D - n) * 1[%]
        round: 1
  - require:
      低減後も耐力が残ること: μ < 100[%]
examples:
  - {origin: Published in 5.3.1.6, with: {L: 16 m, D: 496 mm, n: 100}, expect: {μ: 0.0}}
  - {origin: 38 / 0.4 − 85 = 10, with: {L: 38 m, D: 0.4 m, n: 85}, expect: {μ: 10.0}}
