tensetsu: 1
title: 杭頭の押抜きせん断
title_en: Punching shear over a pile head
description: >-
  Shear on a cylinder half the effective depth outside the pile. It acts over the whole effective depth, unless a lever
  arm such as 7/8 of it is given.
keywords: [杭頭, 杭頭接合部, 押抜きせん断, パンチング, pile head, punching shear]
source:
  document: 高圧ガス施設耐震性判定マニュアル
  publisher: 神奈川県
  edition: 2003年
  clause: 5.3.4.2、5.4.4.4
inputs:
  杭の押込み力 R (kN): {range: R >= 0}
  杭径 D (mm): {range: D > 0}
  押抜きに抵抗する有効厚 h (mm): {range: h > 0}
  せん断力を受け持つ厚さ j (mm): {expr: h, range: 0 < j <= h}
  許容押抜きせん断応力度 τ_a (N/mm²): {range: τ_a > 0}
body:
  - calc:
      押抜きせん断応力度 τ_v (N/mm²):
        expr: R / (pi * (D + h) * j)
        round: half-up 2
  - check:
      押抜きせん断: τ_v <= τ_a
examples:
  - origin: Manual, 5.4.4.4
    with: {R: 1124.8 kN, D: 558.8 mm, h: 1000 mm, τ_a: 1.09 N/mm²}
    expect: {τ_v: 0.23}
    verdicts: {押抜きせん断: OK}
  - origin: Manual, 5.3.4.2 (3), with j = 7/8 × 400
    with: {R: 658.8 kN, D: 500 mm, h: 400 mm, j: 350 mm, τ_a: 1.575 N/mm²}
    expect: {τ_v: 0.67}
