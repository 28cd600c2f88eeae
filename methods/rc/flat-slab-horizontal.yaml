tensetsu: 1
title: フラットスラブの曲げモーメントの配分（水平荷重）
title_en: Flat-slab moments under horizontal load
description: >-
  Shares the moment that the pile heads put into a continuous beam between the pile strip and the middle strip, per
  unit width.
keywords: [フラットスラブ, 杭列帯, 杭間帯, 杭頭モーメント, flat slab, column strip]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.5', publisher: 神奈川県}
inputs:
  水平荷重による梁の曲げモーメント M_h (kN·m):
  梁幅 l (m):
    range: l > 0
    note: 検討する向きに直交する杭の間隔である。
body:
  - calc:
      杭列帯の曲げモーメント M_hc (kN·m/m): 0.7 * M_h / (l / 2)
      杭間帯の曲げモーメント M_hm (kN·m/m): 0.3 * M_h / (l / 2)
examples:
  - origin: 70% and 30% of 150, each on a strip of 1.25 m
    with: {M_h: 150 kN·m, l: 2.5 m}
    expect: {M_hc: 84.00, M_hm: 36.00}
