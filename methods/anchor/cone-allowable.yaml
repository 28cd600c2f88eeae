tensetsu: 1
title: コーン状破壊で決まる許容引張力
title_en: Allowable tension of an anchorage by cone failure
description: >-
  The gravitational-unit formula φ√Fc·Ac, entered and returned in SI. The capacity is that of all the bolts which the
  projected area covers.
keywords: [アンカーボルト, アンカーストラップ, コーン状破壊, 許容引張力, 定着部, anchor, cone failure, pull-out]
source:
  document: 高圧ガス施設耐震性判定マニュアル
  publisher: 神奈川県
  edition: 2003年
  clause: 5.3.4.3、5.4.4.5
inputs:
  コンクリートの設計基準強度 F_c (N/mm²): {range: F_c > 0}
  有効水平投影面積 A_c (cm²): {range: A_c > 0}
  低減係数 φ_1: {value: 0.6, range: 0 < φ_1 <= 1}
  強度をkgf/cm²に直す係数 k: {value: 10, range: 9.8 <= k <= 10.2}
  重力加速度 g (m/s²): {value: 9.80665, range: '9.8[m/s²] <= g <= 9.81[m/s²]'}
body:
  - calc:
      コーン状破壊で決まる許容引張力 P_a1 (kN):
        expr: φ_1 * sqrt(k * F_c) * A_c * g / 1000
        empirical: true
        round: half-up 0
examples:
  - origin: Manual, 5.3.4.3 (4)
    with: {F_c: 21 N/mm², A_c: 24257 cm²}
    expect: {P_a1: 2068}
  - origin: Manual, 5.4.4.5 (1), which converts with 9.8 both ways
    with: {F_c: 24 N/mm², A_c: 19963 cm², k: 9.8, g: 9.8 m/s²}
    expect: {P_a1: 1800}
