tensetsu: 1
title: クーロンの受働土圧係数
title_en: Coulomb's passive earth pressure coefficient
description: For a plane wall and plane ground without cohesion. Wall friction is entered as a negative angle. A plane slip surface overstates the resistance where it is large, so it is limited to φ/2.
keywords: [受働土圧係数, クーロン, 擁壁, Coulomb, passive, earth pressure, retaining wall]
source: {document: 添付説明書－建2 加工施設の耐震性に関する説明書, publisher: 三菱原子燃料株式会社, clause: 'XIV 7.2'}
inputs:
  土の内部摩擦角 φ (°): {range: '0 < φ <= 45[deg]'}
  前面の壁面摩擦角 δ (°): {value: 0, range: -φ / 2 <= δ <= 0}
  前面が鉛直面となす角 α (°): {value: 0, range: '-30[deg] <= α <= 30[deg]'}
  前面の地表面の傾斜角 β (°): {value: 0, range: -φ <= β <= φ}
body:
  - require:
      平面のすべり面が存在すること: φ - δ + β - α < 90[deg]
  - calc:
      受働土圧係数 K_P:
        expr: >-
          cos(φ + α)^2 / (cos(α)^2 * cos(α + δ)
          * (1 - sqrt(sin(φ - δ) * sin(φ + β) / (cos(α + δ) * cos(α - β))))^2)
        fractions: true
        corrected: 出典の式には根号がない。くさびの釣合いに合うよう補った。
examples:
  - origin: Rankine's tan² 60° = 3
    with: {φ: 30°}
    expect: {K_P: 3.000}
  - origin: A numerical search over trial wedges gives 4.89496
    with: {φ: 35°, δ: -10°, α: 10°, β: 5°}
    expect: {K_P: 4.895}
