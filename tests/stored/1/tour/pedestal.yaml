# A small method of the book's own.
tensetsu: 1
title: 基礎ボルト
source: {document: 機器基礎設計要領, edition: 第3版, clause: '4.2', publisher: 湊川プラント設計株式会社}
inputs:
  引抜き力 T (kN):
  ボルトの呼び径 d (mm):
    range: 12[mm] <= d <= 48[mm]
  許容引張応力度 f_t (N/mm²): 235
body:
  - text: ねじ部の断面積は、軸部の断面積の75%とする。
  - calc:
      有効断面積 A (mm²): 0.75 * pi * d^2 / 4
      引張応力度 σ_t (N/mm²):
        expr: T / A
        round: up 0
  - check:
      引張: σ_t <= f_t
examples:
  - origin: 0.75 × π × 20² / 4 = 235.62 and 40000 / 235.6 = 169.8, worked apart from the program
    with: {T: 40 kN, d: 20 mm}
    expect: {A: 235.6, σ_t: 170}
    verdicts: {引張: OK 0.73}
