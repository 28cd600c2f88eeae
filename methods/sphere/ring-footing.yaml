tensetsu: 1
title: 環状フーチングの応力
title_en: Moments and shears in the ring footing of a spherical tank
description: >-
  Pile reactions are spread evenly over the footing of one column. A strip 1 m wide is a cantilever from the pedestal
  across the ring, and a fixed-ended beam between pedestals along it. Along the ring only the column in greatest
  compression is taken; a column in tension needs a check of its own.
keywords: [球形貯槽, 環状基礎, フーチング, 片持ち板, 法線方向, 円周方向, spherical tank, ring footing]
source:
  document: 高圧ガス施設耐震性判定マニュアル
  publisher: 神奈川県
  edition: 2003年
  clause: 5.3.4.4
inputs:
  支柱の本数 n (本): {range: n >= 4}
  支柱の中心円の直径 D_B (m): {range: D_B > 0}
  フーチングの幅 B_F (m): {range: 0 < B_F < D_B}
  ペデスタルの奥行き L_p (m): {range: 0 < L_p < B_F}
  1区間の平面積 A_F (m²): {range: A_F > 0}
  1区間の自重と土重 W (kN): {range: W > 0}
  1区間の最大杭反力 N_max (kN): {range: N_max >= W}
  1区間の最小杭反力 N_min (kN): {range: N_min <= N_max}
  柱脚の最大圧縮力 P (kN): {range: P >= W}
  検討する幅 b (m): {value: 1, range: b > 0}
rounding:
  carry: exact
  m: half-up 2
  kN: half-up 1
  kN/m: half-up 1
  kN/m²: half-up 1
  kN·m: half-up 1
body:
  - section: 荷重
    body:
      - text: 支柱1本が受け持つフーチングを1区間とし、杭反力と重量をその面積に均す。
      - calc:
          押込み側の杭反力 q_smax (kN/m²): N_max / A_F
          引抜き側の杭反力 q_smin (kN/m²): N_min / A_F
          基礎と土の重量 q_F (kN/m²): W / A_F
          押込み側の荷重 q_max (kN/m²): q_smax - q_F
          引抜き側の荷重 q_min (kN/m²): q_smin - q_F
  - section: 法線方向
    body:
      - text: ペデスタルの面から張り出す片持ち板とする。上向きの荷重で下端が、下向きの荷重で上端が引張になる。
      - calc:
          張出し長さ l_r (m): (B_F - L_p) / 2
      - use: beam/cantilever-uniform
        id: up
        with: {w: q_max * b, L: l_r}
        as: {w: 上向きの荷重 w_1, M: 下端引張の曲げ M_r1, Q: 押込み側のせん断力 Q_r1}
        rounding: inherit
        round: {M: {round: half-up 1, carry: printed}}
      - use: beam/cantilever-uniform
        id: down
        with: {w: 'max(0, -q_min) * b', L: l_r}
        as: {w: 下向きの荷重 w_2, M: 上端引張の曲げ M_r2, Q: 引抜き側のせん断力 Q_r2}
        rounding: inherit
        round: {M: {round: half-up 1, carry: printed}}
      - calc:
          法線方向のせん断力 Q_r (kN): max(Q_r1, Q_r2)
  - section: 円周方向
    body:
      - text: 隣の支柱にも同じ圧縮力が働くものとし、ペデスタルの間を両端固定の梁とする。
      - calc:
          支柱の間隔 l_c (m): {expr: D_B * tan(pi / n), carry: printed}
          柱脚の力による反力 q_AS (kN/m²): P / A_F
          円周方向の荷重 q_A (kN/m²): q_AS - q_F
      - use: beam/fixed-uniform
        id: ring
        with: {w: q_A * b, L: l_c}
        as: {w: 上向きの荷重 w_3, M: 端部の曲げモーメント M_c1, Q: 円周方向のせん断力 Q_c}
        rounding: inherit
        round: {M: {round: half-up 1, carry: printed}}
      - calc:
          中央の曲げモーメント M_c2 (kN·m): {expr: w_3 * l_c^2 / 24, carry: printed}
examples:
  - origin: Manual, 5.3.4.4
    with:
      {n: 12 本, D_B: 17.9 m, B_F: 4 m, L_p: 1.6 m, A_F: 19.185 m², W: 759.29 kN, N_max: 4611.7 kN, N_min: 56.8 kN,
       P: 3497 kN}
    expect: {q_max: 200.8, q_min: -36.6, M_r1: 144.6, M_r2: 26.4, Q_r: 241.0, M_c1: 274.0, Q_c: 342.5, M_c2: 137.0}
