tensetsu: 1
title: アンカーストラップの定着部
title_en: Concrete anchorage of a tank's anchor strap
description: Pull-out strength of a strap with an embedded anchor plate, the lesser of cone failure and bearing on the plate.
keywords: [アンカーストラップ, アンカープレート, コーン状破壊, 支圧, 平底円筒形貯槽, anchor strap, cone failure, bearing]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, publisher: 神奈川県, clause: 5.4.4.5}
inputs:
  引抜き力 P (kN):
    range: P >= 0
  コンクリートの設計基準強度 F_c (N/mm²):
    range: F_c > 0
  コーン状破壊面の有効投影面積 A_c (cm²):
    range: A_c > 0
  アンカープレートの支圧面積 A_0 (cm²):
    range: 0 < A_0 <= A_c
body:
  - calc:
      コーン状破壊で決まる保有耐力 P_a1 (kN):
        expr: 0.6 * sqrt(9.8 * F_c) * A_c * 9.8 / 1000
        empirical: true
      コンクリートの支圧強度 f_n (kN/cm²): sqrt(A_c / A_0) * F_c
      支圧破壊で決まる保有耐力 P_a2 (kN): 2 / 3 * f_n * A_0
      保有耐力 P_a (kN): min(P_a1, P_a2)
  - check:
      定着部の引抜き: P <= P_a
examples:
  - origin: 5.4.4.5 of the source prints 1800, 11.8 and 6509, the last from the unrounded 11.777
    with: {P: 830 kN, F_c: 24 N/mm², A_c: 19963 cm², A_0: 829 cm²}
    expect: {P_a1: 1800, f_n: 11.777, P_a2: 6509, P_a: 1800}
    tolerance: 0.03%
    verdicts: {定着部の引抜き: OK 0.47}
  - origin: Bearing governs; √(19963 / 25) × 2.4 = 67.82 and 2/3 × 67.82 × 25 = 1130
    with: {P: 1200 kN, F_c: 24 N/mm², A_c: 19963 cm², A_0: 25 cm²}
    expect: {f_n: 67.82, P_a: 1130}
    verdicts: {定着部の引抜き: NG 1.07}
