tensetsu: 1
title: パンチングシャー
title_en: Punching shear of a footing
description: Punching of a slab or footing by a round pedestal or pile, or by a rectangular column, on a perimeter at half the effective depth from its face. The perimeter must lie inside the slab.
keywords: [パンチングシャー, 押抜きせん断, フーチング, 杭頭, punching shear, footing, pile cap]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: 5.5.4.3, publisher: 神奈川県}
inputs:
  押抜き力 Q (kN): {range: Q >= 0}
  載荷面の形 shape: {value: 円形, choices: [円形, 長方形]}
  載荷面の直径または一辺の長さ D (mm): {range: D > 0}
  載荷面の他の辺の長さ D' (mm): {expr: D, range: D' > 0}
  有効せい d (mm): {range: d > 0}
  コンクリートの許容せん断応力度 f_s (N/mm²): {range: f_s > 0}
body:
  - calc:
      算定断面の延べ幅 b_o (mm): pi * (D + d)
    if: shape = "円形"
    legend: false
  - calc:
      算定断面の延べ幅 b_o (mm):
        expr: 2 * (D + D') + pi * d
        unconfirmed: 出典の例は円形だけである。載荷面から有効せいの半分だけ離れた周長という同じ定義を、長方形に当てはめた。
    if: shape = "長方形"
    legend: false
  - calc:
      応力中心間距離 j (mm): 7 / 8 * d
      パンチングシャーに対する耐力 Q_pa (kN): 1.5 * b_o * j * f_s
  - check:
      パンチングシャー: Q <= Q_pa
examples:
  - origin: 5.5.4.3(2) of the manual, a φ400 pile
    with: {Q: 593 kN, D: 400 mm, d: 1100 mm, f_s: 1.05 N/mm²}
    expect: {b_o: 4712, j: 962.5, Q_pa: 7143}
    verdicts: {パンチングシャー: OK}
  - origin: Worked apart from the program, 2 × 1400 + π × 400 = 4057 and 1.5 × 4057 × 350 × 0.7 = 1491 kN
    with: {Q: 1600 kN, shape: 長方形, D: 600 mm, D': 800 mm, d: 400 mm, f_s: 0.7 N/mm²}
    expect: {b_o: 4057, Q_pa: 1491}
    verdicts: {パンチングシャー: NG 1.08}
