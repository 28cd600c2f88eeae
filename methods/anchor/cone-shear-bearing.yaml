tensetsu: 1
title: ボルト周辺の支圧で決まるせん断耐力
title_en: Shear capacity of an anchor bolt by bearing of the concrete
description: Crushing of the concrete in front of a cast-in bolt under shear. The default factor is for ultimate capacity.
keywords: [基礎ボルト, せん断, 支圧, 保有耐力, anchor bolt, shear, bearing]
source:
  document: 高圧ガス施設耐震性判定マニュアル
  publisher: 神奈川県
  edition: 2003年
  clause: 5.5.4.1
inputs:
  コンクリートの設計基準強度 F_c (N/mm²): {range: F_c > 0}
  コンクリートのヤング係数 E_c (N/mm²): {range: E_c > 0}
  ボルトの軸部とねじ部の小さい方の断面積 a_sc (mm²): {range: a_sc > 0}
  低減係数 φ: {value: 0.8, range: 0 < φ <= 1}
body:
  - calc:
      支圧で決まるせん断耐力 q_a2 (kN):
        expr: φ * 0.5 * a_sc * sqrt(F_c * E_c)
        round: half-up 0
examples:
  - origin: Manual, 5.5.4.1 (1)
    with: {F_c: 21 N/mm², E_c: 21700 N/mm², a_sc: 2837 mm²}
    expect: {q_a2: 766}
