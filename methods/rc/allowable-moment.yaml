tensetsu: 1
title: 許容曲げモーメント
title_en: Allowable moment of a reinforced section
description: >-
  The moment at which the tension bars reach their allowable stress, with a lever arm of 7d/8. It holds below the
  balanced steel ratio.
keywords: [許容曲げモーメント, 鉄筋コンクリート, 曲げ, allowable moment]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '5.3.4.4', publisher: 神奈川県}
inputs:
  引張鉄筋の断面積 a_t (mm²):
    range: a_t > 0
  鉄筋の許容引張応力度 f_t (N/mm²):
    range: f_t > 0
  有効せい d (mm):
    range: d > 0
body:
  - calc:
      許容曲げモーメント M_a (kN·m): a_t * f_t * 7 / 8 * d
examples:
  - origin: 1548 × 294 × 1050 = 477.9 × 10⁶ N·mm
    with: {a_t: 1548 mm², f_t: 294 N/mm², d: 1200 mm}
    expect: {M_a: 477.9}
