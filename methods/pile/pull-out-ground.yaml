tensetsu: 1
title: 地盤で決まる杭の許容引抜き力
title_en: Allowable pull-out of a pile from the ground
description: Two thirds of the shaft friction, plus the weight of the pile.
keywords: [引抜き, 許容引抜き力, uplift, pull-out]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.2.5', publisher: 神奈川県}
inputs:
  周面摩擦力 R_f (kN):
    range: R_f >= 0
  杭の自重 W_p (kN):
    range: W_p >= 0
body:
  - calc:
      許容引抜き力 ₜR_a (kN): {expr: 2 / 3 * R_f + W_p, round: 1}
examples:
  - origin: Published in 5.6.3.3
    with: {R_f: 87.9 kN, W_p: 9.4 kN}
    expect: {ₜR_a: 68.0}
