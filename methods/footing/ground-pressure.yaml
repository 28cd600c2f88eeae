tensetsu: 1
title: 直接基礎の接地圧
title_en: Ground pressure under a rectangular footing
description: The largest pressure under a rigid rectangular footing with a moment about one axis. The soil takes no tension, so the distribution is a trapezoid or a triangle.
keywords: [直接基礎, 接地圧, 地盤反力度, 地耐力, 偏心, spread footing, ground pressure, eccentricity]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, publisher: 神奈川県, clause: 5.5.4.5}
inputs:
  鉛直荷重 W (kN): {range: W > 0}
  モーメントが働く方向の底面の長さ B (m): {range: B > 0}
  それと直角な方向の底面の長さ L (m): {range: L > 0}
  底面の図心まわりのモーメント M (kN·m): {range: 0 <= M < W * B / 2}
  地耐力 q_a (kN/m²): {range: q_a > 0}
body:
  - use: footing/ground-contact
    with: {W: W, B: B, M: M}
    as: [e, e_k, X_n, α]
  - calc:
      平均の接地圧 q_0 (kN/m²): W / (B * L)
      最大の接地圧 q (kN/m²): α * q_0
  - check:
      地耐力: q <= q_a
examples:
  - origin: 5.5.4.5 of the manual with its printed loads, a triangle
    with: {W: 5211.0 kN, M: 6740.6 kN·m, B: 7.0 m, L: 14.0 m, q_a: 200 kN/m²}
    expect: {e: 1.294, e_k: 1.167, X_n: 6.618, α: 2.115, q_0: 53.17, q: 112.5}
    verdicts: {地耐力: OK}
  - origin: A trapezoid by W/A + M/Z, 1200 / 12 + 400 / 8 = 150
    with: {W: 1200 kN, M: 400 kN·m, B: 4 m, L: 3 m, q_a: 140 kN/m²}
    expect: {X_n: 4.000, q: 150.0}
    verdicts: {地耐力: NG 1.08}
