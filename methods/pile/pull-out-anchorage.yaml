tensetsu: 1
title: 杭頭の許容定着力
title_en: Allowable anchorage of a pile head
description: The pull that the bars of a pile head carry into the footing by bond. The bars may yield first, so check their tension too.
keywords: [引抜き, 定着, 付着, かご筋, anchorage, bond]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.2.5', publisher: 神奈川県}
inputs:
  定着鉄筋の本数 n (本):
    range: n >= 1
  定着鉄筋の周長 φ (mm):
    range: φ > 0
  有効定着長さ l_e (mm):
    range: l_e > 0
  短期許容付着応力度 f_as (N/mm²):
    range: f_as > 0
body:
  - calc:
      許容定着力 ₜR_a (kN): {expr: n * φ * l_e * f_as, round: 1}
examples:
  - origin: 6 × 40 × 600 × 3.15 = 453600 N; 5.5.4.4 prints 454 kN
    with: {n: 6, φ: 40 mm, l_e: 600 mm, f_as: 3.15 N/mm²}
    expect: {ₜR_a: 453.6}
