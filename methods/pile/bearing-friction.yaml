tensetsu: 1
title: 杭の周面摩擦力（押込み）
title_en: Shaft friction of a pile in compression
description: Ultimate shaft friction summed over layers of sand (10N/3) and clay (the cohesion).
keywords: [周面摩擦力, 支持力, 押込み, shaft friction]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.2.4', publisher: 神奈川県}
inputs:
  杭径 D (m):
    range: D > 0
  杭周の土層 layers:
    columns: [土質, 層厚 L (m), 平均N値 N, 粘着力 C (kN/m²)]
    note: 土質は砂質土又は粘性土とする。粘着力は一軸圧縮強度の 1/2 である。
body:
  - table: 各層の周面摩擦力
    id: friction
    from: layers
    calc:
      摩擦応力度 τ (kN/m²):
        when:
          土質 = "砂質土": 10[kN/m²] * N / 3
          土質 = "粘性土": C
        round: 1
      周長当たりの摩擦力 F (kN/m): {expr: τ * L, round: 1}
    totals: [L, F]
  - require:
      すべての層に正の層厚と0以上の強度があること: count(friction.L > 0 and friction.τ >= 0) = count(friction.土質)
  - calc:
      周面摩擦力 R_f (kN): {expr: pi * D * friction.ΣF, round: 1}
examples:
  - origin: π × 0.4 × 560 = 703.7; 5.5.4.4 prints 704
    with:
      D: 0.4 m
      layers:
        - [土質, L (m), N, C (kN/m²)]
        - [粘性土, 7.0, 3, 25]
        - [粘性土, 7.0, 3, 30]
        - [粘性土, 5.0, 3, 35]
    expect: {R_f: 703.7}
  - origin: π × 0.5 × (40 × 6 + 30 × 4) = 565.5
    with:
      D: 0.5 m
      layers:
        - [土質, L (m), N, C (kN/m²)]
        - [砂質土, 6.0, 12, ~]
        - [粘性土, 4.0, ~, 30]
    expect: {R_f: 565.5}
