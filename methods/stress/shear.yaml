tensetsu: 1
title: せん断応力度
title_en: Mean shear stress
description: Q / A against an allowable stress. Pass the magnitude of the force, and the area that carries it.
keywords: [せん断, shear, 応力度, 断面検定, stress, check]
source: {document: 構造力学の基礎式}
inputs:
  せん断力 Q (kN):
    range: Q >= 0
  せん断断面積 A (mm²):
    range: A > 0
  許容せん断応力度 f_s (N/mm²):
    range: f_s > 0
body:
  - calc:
      せん断応力度 τ (N/mm²): Q / A
  - check:
      せん断: τ <= f_s
examples:
  - origin: 47480 / 1408 = 33.72
    with: {Q: 47.48 kN, A: 1408 mm², f_s: 135 N/mm²}
    expect: {τ: 33.72}
    verdicts: {せん断: OK 0.25}
