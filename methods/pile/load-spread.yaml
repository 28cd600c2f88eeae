tensetsu: 1
title: 杭の荷重が広がる面積
title_en: Area over which a pile's load spreads
description: The circle that a cone from the pile cuts on a layer further down.
keywords: [杭, 荷重の分散, 下部粘土層, 中間層, pile, load spread, underlying layer]
source: {document: 添付説明書－建2 加工施設の耐震性に関する説明書, publisher: 三菱原子燃料株式会社, clause: 'XIII 5.3'}
inputs:
  荷重の位置から下の層までの距離 h (m): {range: h >= 0}
  荷重が広がる角度 θ (°): {range: '0 <= θ <= 45[deg]'}
  杭径 D (m): {range: D > 0}
body:
  - calc:
      荷重が広がる面積 A (m²): pi * ((2 * h * tan(θ) + D) / 2)^2
examples:
  - origin: Independent calculation, π × (2.81 tan 30° + 0.3)² = 11.6096
    with: {h: 2.81 m, θ: 30°, D: 0.6 m}
    expect: {A: 11.61}
