tensetsu: 1
title: 定着板の支圧で決まる引張耐力
title_en: Tension capacity of an anchorage by bearing on its head
description: >-
  Bearing of the concrete on a bolt head or anchor plate, raised by the confinement of the cone. The factor is 2/3 for
  short-term allowable loads and 0.75 for ultimate capacity.
keywords: [アンカーボルト, アンカープレート, 支圧, 定着部, anchor plate, bolt head, bearing]
source:
  document: 高圧ガス施設耐震性判定マニュアル
  publisher: 神奈川県
  edition: 2003年
  clause: 5.3.4.3、5.4.4.5、5.5.4.1
inputs:
  コンクリートの設計基準強度 F_c (N/mm²): {range: F_c > 0}
  有効水平投影面積 A_c (cm²): {range: A_c > 0}
  支圧面積 A_0 (cm²):
    # The manual gives no upper limit on √(Ac/A0), and its examples stay under 5. Beyond 6 the method declines.
    range: A_c / 36 <= A_0 <= A_c
  低減係数 φ: {range: 0 < φ <= 1}
body:
  - calc:
      支圧強度の割増し係数 α:
        expr: sqrt(A_c / A_0)
        round: half-up 2
      コンクリートの支圧強度 f_n (N/mm²):
        expr: α * F_c
        round: half-up 2
      支圧で決まる引張耐力 P_a2 (kN):
        expr: φ * f_n * A_0
        round: half-up 0
examples:
  - origin: Manual, 5.5.4.1 (1)
    with: {F_c: 21 N/mm², A_c: 356365 mm², A_0: 62319 mm², φ: 0.75}
    expect: {α: 2.39, P_a2: 2346}
  - origin: Manual, 5.4.4.5 (2), which does not round α
    with: {F_c: 24 N/mm², A_c: 19963 cm², A_0: 829 cm², φ: 0.66667}
    expect: {P_a2: 6509}
    tolerance: 0.1%
