tensetsu: 1
title: 必要鉄筋量
title_en: Required tension steel
description: >-
  Area of tension bars for a moment, with a lever arm of 7d/8. It holds below the balanced steel ratio; rc/cracked-rectangle
  gives the stress in the concrete. For a slab, pass the moment on a strip.
keywords: [必要鉄筋量, 鉄筋コンクリート, 曲げ, reinforcement, bending]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '5.3.4.4', publisher: 神奈川県}
inputs:
  曲げモーメント M (kN·m):
    range: M >= 0
  鉄筋の許容引張応力度 f_t (N/mm²):
    range: f_t > 0
  有効せい d (mm):
    range: d > 0
body:
  - calc:
      必要鉄筋量 a_req (mm²): M / (f_t * 7 / 8 * d)
examples:
  - origin: 84.59 × 10⁶ / (300 × 7/8 × 290) = 1111.2, as published in 5.6.3.4
    with: {M: 84.59 kN·m, f_t: 300 N/mm², d: 290 mm}
    expect: {a_req: 1111}
