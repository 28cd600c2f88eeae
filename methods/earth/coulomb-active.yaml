tensetsu: 1
title: クーロンの主働土圧係数
title_en: Coulomb's active earth pressure coefficient
description: For a plane wall with friction, and plane ground without cohesion. α is positive where soil lies over the back of the wall, and β where the ground rises away from it.
keywords: [主働土圧係数, クーロン, 擁壁, Coulomb, active, earth pressure, retaining wall]
source: {document: 添付説明書－建2 加工施設の耐震性に関する説明書, publisher: 三菱原子燃料株式会社, clause: 'XIV 7.2'}
inputs:
  土の内部摩擦角 φ (°): {range: '0 < φ <= 50[deg]'}
  背面の壁面摩擦角 δ (°): {range: 0 <= δ <= φ}
  背面が鉛直面となす角 α (°): {value: 0, range: '-30[deg] <= α <= 30[deg]'}
  背面の地表面の傾斜角 β (°): {value: 0, range: -φ <= β <= φ}
body:
  - calc:
      主働土圧係数 K_A:
        expr: >-
          cos(φ - α)^2 / (cos(α)^2 * cos(α + δ)
          * (1 + sqrt(sin(φ + δ) * sin(φ - β) / (cos(α + δ) * cos(α - β))))^2)
        fractions: true
examples:
  - origin: A numerical search over trial wedges gives 0.301417
    with: {φ: 30°, δ: 15°}
    expect: {K_A: 0.3014}
  - origin: A numerical search over trial wedges gives 0.396821
    with: {φ: 35°, δ: 20°, α: 10°, β: 15°}
    expect: {K_A: 0.3968}
