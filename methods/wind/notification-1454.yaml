tensetsu: 1
title: 風圧力
title_en: Wind pressure by Notification 1454
description: The velocity pressure and wind pressure of the Building Standard Law (Notification 1454 of 2000). The constants of the terrain category are inputs; category III has 5 m, 450 m and 0.20.
keywords: [風圧力, 速度圧, 風荷重, 告示1454, 建築基準法, 地表面粗度区分, ガスト影響係数, wind pressure, velocity pressure, gust]
source: {document: 添付説明書－建2 加工施設の耐震性に関する説明書, publisher: 三菱原子燃料株式会社, clause: 'XIV 4.2'}
inputs:
  基準風速 V_0 (m/s): {range: V_0 > 0}
  粗度区分に応じた下限の高さ Z_b (m): {range: '5[m] <= Z_b <= 10[m]'}
  粗度区分に応じた上空の高さ Z_G (m): {range: '250[m] <= Z_G <= 550[m]'}
  粗度区分に応じたべき指数 α: {range: 0.1 <= α <= 0.27}
  ガスト影響係数 G_f: {range: G_f >= 1}
  地表面からの高さ H (m): {range: 0 < H <= Z_G}
  風力係数 C_f:
body:
  - calc:
      平均風速の鉛直分布係数 E_r:
        when:
          H <= Z_b: 1.7 * (Z_b / Z_G)^α
          else: 1.7 * (H / Z_G)^α
      速度圧の鉛直分布係数 E: E_r^2 * G_f
      速度圧 q (N/m²): {expr: 0.6 * E * V_0^2, empirical: true}
      風圧力 P_w (N/m²): q * C_f
examples:
  - origin: Independent calculation without rounding, below Z_b
    with: {V_0: 49 m/s, Z_b: 5 m, Z_G: 450 m, α: 0.20, G_f: 2.5, H: 2.5 m, C_f: 2.0}
    expect: {E_r: 0.691195, E: 1.19438, q: 1720.62, P_w: 3441.23}
    tolerance: 0.05%
  - origin: Independent calculation without rounding, above Z_b
    with: {V_0: 34 m/s, Z_b: 5 m, Z_G: 350 m, α: 0.15, G_f: 2.1, H: 25 m, C_f: 1.2}
    expect: {E_r: 1.14427, E: 2.74966, q: 1907.16}
    tolerance: 0.1%
