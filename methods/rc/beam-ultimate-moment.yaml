tensetsu: 1
title: 梁の曲げ終局耐力
title_en: Ultimate moment of a reinforced beam
description: >-
  The short formula for a beam or footing whose bars yield first: concrete of 18 N/mm² or more, bars up to SD390, and
  under 2% of tension steel.
keywords: [曲げ終局耐力, 梁, フーチング, 保有耐力, ultimate moment]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.4', publisher: 神奈川県}
inputs:
  幅 b (mm):
    range: b > 0
  有効せい d (mm):
    range: d > 0
  引張鉄筋の断面積 a_t (mm²):
    range: 0 < a_t < 0.02 * b * d
  コンクリートの設計基準強度 F_c (N/mm²):
    range: F_c >= 18[N/mm²]
  主筋の材料強度 σ_y (N/mm²):
    range: 0 < σ_y <= 429[N/mm²]
body:
  - calc:
      曲げ終局耐力 M_u (kN·m): 0.9 * a_t * σ_y * d
examples:
  - origin: 0.9 × 1936 × 294 × 1100 = 563.5 × 10⁶ N·mm; table 5.5.4.3-1 prints 563
    with: {b: 1000 mm, F_c: 21 N/mm², a_t: 1936 mm², σ_y: 294 N/mm², d: 1100 mm}
    expect: {M_u: 563.5}
