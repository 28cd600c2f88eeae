tensetsu: 1
title: 版と壁の断面算定
title_en: Bending and shear of a strip of slab or wall
description: Checks the bars on the tension face, given by size and spacing, and the shear stress, with a lever arm of 7/8 d.
keywords: [断面算定, スラブ, 壁, 必要鉄筋量, 配筋, せん断, slab, wall, strip, reinforcement, shear]
source:
  document: 高圧ガス施設耐震性判定マニュアル
  edition: 2003年
  publisher: 神奈川県
  clause: 5.6.3.4
inputs:
  曲げモーメント M (kN·m): {range: M >= 0, note: 計算する幅あたりの値である。}
  せん断力 Q (kN): {range: Q >= 0}
  有効せい d (mm): {range: d > 0}
  鉄筋1本の断面積 a (mm²): {range: a > 0}
  鉄筋の間隔 s (mm): {range: s > 0}
  鉄筋の許容引張応力度 f_t (N/mm²): {range: f_t > 0}
  許容せん断応力度 f_s (N/mm²): {range: f_s > 0}
  計算する幅 b (mm): {value: 1000, range: b > 0}
body:
  - use: rc/required-steel
    with: {M: M, f_t: f_t, d: d}
    round: {a_req: 1}
    as: [a_req]
  - calc:
      使用鉄筋量 a_s (mm²): {expr: a * b / s, round: 0}
  - use: rc/shear-stress
    with: {Q: Q, b: b, d: d}
    round: {τ: 3}
    as: [τ]
  - check:
      曲げ: a_req <= a_s
      せん断: τ <= f_s
examples:
  - origin: 高圧ガス施設耐震性判定マニュアル 5.6.3.4, the wall with the moment printed there
    with: {M: 84.59 kN·m, Q: 76.5 kN, d: 290 mm, a: 286.5 mm², s: 200 mm, f_t: 300 N/mm², f_s: 0.7 N/mm²}
    expect: {a_req: 1111.2, a_s: 1433, τ: 0.301}
    verdicts: {曲げ: OK, せん断: OK}
  - origin: The same wall with its true moment, 111.6 × 10⁶ / (300 × 7/8 × 290) = 1466.0
    with: {M: 111.6 kN·m, Q: 76.5 kN, d: 290 mm, a: 286.5 mm², s: 200 mm, f_t: 300 N/mm², f_s: 0.7 N/mm²}
    expect: {a_req: 1466.0}
    verdicts: {曲げ: NG}
  - origin: 高圧ガス施設耐震性判定マニュアル 5.6.3.4, the base slab across the tank
    with: {M: 68.05 kN·m, Q: 373.0 kN, d: 300 mm, a: 198.6 mm², s: 100 mm, f_t: 200 N/mm², f_s: 1.05 N/mm²}
    expect: {a_req: 1296.2, a_s: 1986, τ: 1.421}
    verdicts: {曲げ: OK, せん断: NG}
