tensetsu: 1
title: 地盤の極限支持力度
title_en: Ultimate bearing capacity under an inclined load
description: The three-term formula of Notification 1113 of 2001, with no safety factor. The bearing factors and shape factors are inputs; a circle has α = 1.2 and β = 0.3.
keywords: [極限支持力度, 支持力式, 告示1113, 荷重の傾斜, ultimate bearing capacity, inclination factor]
source: {document: 添付説明書－建2 加工施設の耐震性に関する説明書, publisher: 三菱原子燃料株式会社, clause: 'XIII 5.3'}
inputs:
  地盤の粘着力 C (kN/m²): {range: C >= 0}
  地盤の内部摩擦角 φ (°): {range: '0 <= φ <= 50[deg]'}
  荷重の傾斜角 θ (°): {value: 0, range: '0 <= θ < 90[deg]'}
  粘着力の項の形状係数 α: {range: 1 <= α <= 1.3}
  自重の項の形状係数 β: {range: 0.3 <= β <= 0.5}
  粘着力の項の支持力係数 N_c: {range: N_c > 0}
  自重の項の支持力係数 N_γ: {range: N_γ >= 0}
  根入れの項の支持力係数 N_q: {range: N_q >= 1}
  荷重面より下の単位体積重量 γ_1 (kN/m³): {range: γ_1 > 0}
  荷重面より上の単位体積重量 γ_2 (kN/m³): {range: γ_2 > 0}
  荷重面の幅 B (m): {range: B > 0}
  荷重面の深さ D_f (m): {range: D_f >= 0}
body:
  - calc:
      粘着力と根入れの項の傾斜係数 i_c:
        expr: (1 - θ / 90[deg])^2
        round: down 3
        corrected: 出典は傾斜係数を2乗していない。安全側となる通常の形に改めた。鉛直荷重では差がない。
      自重の項の傾斜係数 i_γ:
        when:
          θ = 0: 1
          θ < φ: (1 - θ / φ)^2
          else: 0
        round: down 3
      極限支持力度 q_u (kN/m²): i_c * α * C * N_c + i_γ * β * γ_1 * B * N_γ + i_c * γ_2 * D_f * N_q
examples:
  - origin: Independent calculation for clay, 153 + 137.76 = 290.76
    with: {C: 25 kN/m², φ: 0°, α: 1.2, β: 0.3, N_c: 5.1, N_γ: 0, N_q: 1, γ_1: 16 kN/m³, γ_2: 16 kN/m³, B: 3.4 m, D_f: 8.61 m}
    expect: {i_c: 1.000, i_γ: 1.000, q_u: 290.8}
  - origin: Independent calculation for sand, 0.49 × 282.6 + 0.81 × 331.2 = 406.746
    with: {C: 0 kN/m², φ: 30°, θ: 9°, α: 1, β: 0.5, N_c: 30.1, N_γ: 15.7, N_q: 18.4, γ_1: 18 kN/m³, γ_2: 18 kN/m³, B: 2 m, D_f: 1 m}
    expect: {i_c: 0.810, i_γ: 0.490, q_u: 406.7}
  - origin: Independent calculation with the load flatter than φ, 0.81 × (127.5 + 16) = 116.235
    with: {C: 25 kN/m², φ: 0°, θ: 9°, α: 1, β: 0.5, N_c: 5.1, N_γ: 0, N_q: 1, γ_1: 16 kN/m³, γ_2: 16 kN/m³, B: 2 m, D_f: 1 m}
    expect: {i_γ: 0.000, q_u: 116.2}
