tensetsu: 1
title: 接着系アンカーの許容せん断力
title_en: Allowable shear of a bonded anchor
description: >-
  Short-term allowable shear of one anchor: the least of the steel, the bearing of the concrete, and a half cone
  towards the edge that no neighbour overlaps.
keywords: [接着系アンカー, あと施工アンカー, ケミカルアンカー, bonded anchor, 許容せん断力, 支圧, コーン状破壊, shear]
source:
  - document: 東海第二発電所 屋外重大事故等対処設備の固縛装置の強度計算書
    edition: 2018年
    clause: '3.5'
  - {document: 各種合成構造設計指針・同解説, edition: 2010年改定, publisher: 日本建築学会}
inputs:
  アンカーボルトの有効断面積 A_e (mm²):
    range: A_e > 0
  アンカーボルトの短期許容引張応力度 f_t (N/mm²):
    range: f_t > 0
  コンクリートの設計基準強度 F_c (N/mm²):
    range: F_c > 0
  コンクリートの単位体積重量 γ (kN/m³):
    range: γ > 0
  せん断力の向きのへりあき c (mm):
    range: c > 0
body:
  - calc:
      許容せん断応力度 σ_qa (N/mm²): {expr: 0.7 * f_t, round: down 0}
      ボルトによる許容値 Q_a1 (kN): {expr: σ_qa * A_e, round: down 1}
      躯体のヤング係数 E_c (N/mm²):
        expr: 33500 * (γ / 24)^2 * root(F_c / 60, 3)
        empirical: true
        round: down 0
      躯体の支圧強度 σ_ca (N/mm²): {expr: 0.5 * sqrt(F_c * E_c), round: down 0}
      支圧による許容値 Q_a2 (kN): {expr: 2 / 3 * σ_ca * A_e, round: down 1}
      躯体の引張強度 σ_ct (N/mm²):
        expr: 0.31 * sqrt(F_c)
        empirical: true
        round: down 2
      コーンの投影面積 A_qc (mm²): {expr: 0.5 * pi * c^2, round: down 0}
      コーンによる許容値 Q_a3 (kN): {expr: 2 / 3 * σ_ct * A_qc, round: down 1}
      許容せん断力 Q_a (kN):
        expr: min(Q_a1, Q_a2, Q_a3)
        round: down 1
examples:
  - origin: Tokai 2 tie-down book (2018), 表5-4
    with: {A_e: 339.29 mm², f_t: 235 N/mm², F_c: 40 N/mm², γ: 24.5 kN/m³, c: 400 mm}
    expect: {Q_a: 55.6}
  - origin: A separate script without rounding; the edge is near, and the cone governs
    with: {A_e: 339.29 mm², f_t: 235 N/mm², F_c: 40 N/mm², γ: 24.5 kN/m³, c: 150 mm}
    expect: {E_c: 30497, Q_a2: 124.91, Q_a: 46.196}
    tolerance: 0.25%
