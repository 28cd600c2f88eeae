tensetsu: 1
title: 修正NDRC式による貫入深さ
title_en: Penetration into concrete by the modified NDRC formula
description: The depth to which a missile enters massive concrete. The formula is empirical, in pounds, inches, ft/s and psi.
keywords: [飛来物, 貫入深さ, 修正NDRC式, コンクリート, 竜巻, missile, penetration, NDRC, concrete]
source: {document: 添付説明書－建3 竜巻による損傷防止に関する説明書, publisher: 三菱原子燃料株式会社, clause: 'I 4.3'}
inputs:
  飛来物の重量 W (lb): {range: W > 0}
  等価直径 D (in): {range: D > 0}
  衝突速度 V (ft/s): {range: V > 0}
  コンクリート強度 F_c (psi): {range: F_c > 0}
  形状係数 N: {range: 0.72 <= N <= 1.14}
  貫入深さの低減係数 α_c: {value: 1, range: 0 < α_c <= 1}
body:
  - calc:
      コンクリートの貫入係数 K: {expr: 180 / sqrt(F_c), empirical: true}
      式を選ぶための指標 G: {expr: K * W * N / D * (V / (1000 * D))^1.8, empirical: true}
      貫入深さ x_c (in):
        when:
          G <= 1: α_c * sqrt(4 * K * W * N * D * (V / (1000 * D))^1.8)
          else: α_c * D * (1 + G)
        empirical: true
        corrected: 出典の式に欠けている重量と、分母の括弧を補った。貫入が直径の2倍を超える場合の第2式を加えた。
        unconfirmed: 第2式は出典になく、原論文とは照合していない。
examples:
  - origin: Independent calculation without rounding, a car
    with: {W: 4188.78 lb, D: 81.9145 in, V: 82.021 ft/s, F_c: 2987.8 psi, N: 0.72}
    expect: {K: 3.29305, x_c: 3.60353}
    tolerance: 0.02%
  - origin: Independent calculation without rounding, a rod that enters more than two diameters
    with: {W: 17.637 lb, D: 1.98672 in, V: 393.701 ft/s, F_c: 2987.8 psi, N: 1.14}
    expect: {x_c: 5.58075}
    tolerance: 0.02%
