tensetsu: 1
title: フラットスラブの曲げモーメントの配分（鉛直荷重）
title_en: Flat-slab moments under vertical load
description: >-
  Shares the span and support moments of a continuous beam between the pile strip and the middle strip, per unit
  width.
keywords: [フラットスラブ, 杭列帯, 杭間帯, 基礎スラブ, flat slab, column strip]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.5', publisher: 神奈川県}
inputs:
  スパン曲げモーメント M_v1 (kN·m):
  支点曲げモーメント M_v2 (kN·m):
  梁幅 l (m):
    range: l > 0
    note: 検討する向きに直交する杭の間隔である。
body:
  - calc:
      杭列帯のスパン曲げモーメント M_1c (kN·m/m): 1.1 * M_v1 / l
      杭間帯のスパン曲げモーメント M_1m (kN·m/m): 0.9 * M_v1 / l
      杭列帯の支点曲げモーメント M_2c (kN·m/m): 1.5 * M_v2 / l
      杭間帯の支点曲げモーメント M_2m (kN·m/m): 0.5 * M_v2 / l
examples:
  - origin: 55% and 45% of 100, and 75% and 25% of 200, each on a strip of 1.25 m
    with: {M_v1: 100 kN·m, M_v2: 200 kN·m, l: 2.5 m}
    expect: {M_1c: 44.00, M_1m: 36.00, M_2c: 120.0, M_2m: 40.00}
