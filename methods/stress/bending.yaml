tensetsu: 1
title: 曲げ応力度
title_en: Bending stress
description: M / Z against an allowable stress. Pass the magnitude of the moment.
keywords: [曲げ, bending, 応力度, 断面検定, stress, check]
source: {document: 構造力学の基礎式}
inputs:
  曲げモーメント M (kN·m):
    range: M >= 0
  断面係数 Z (mm³):
    range: Z > 0
  許容曲げ応力度 f_b (N/mm²):
    range: f_b > 0
body:
  - calc:
      曲げ応力度 σ_b (N/mm²): M / Z
  - check:
      曲げ: σ_b <= f_b
examples:
  - origin: 39.56 × 10⁶ / 472000 = 83.81
    with: {M: 39.56 kN·m, Z: 472 cm³, f_b: 235 N/mm²}
    expect: {σ_b: 83.81}
    verdicts: {曲げ: OK 0.36}
  - origin: 30 × 10⁶ / 115000 = 260.9
    with: {M: 30 kN·m, Z: 115000 mm³, f_b: 235 N/mm²}
    expect: {σ_b: 260.9}
    verdicts: {曲げ: NG 1.12}
