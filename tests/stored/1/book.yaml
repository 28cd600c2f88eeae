# Every kind of block, in one short book. The plant, its numbers and the company are invented.
tensetsu: 1
title: 補給水タンク基礎 構造計算書
document:
  style: tensetsu
  cover: true
  number: MP-C-0412
  revision: 1
  date: 2026-12-20
  calendar: both
  organization: 湊川プラント設計株式会社
  approval: true
  margin_code: MP-C-0412
  revisions:
    - {revision: 0, date: 2026-11-02, note: 初版}
    - {revision: 1, date: 2026-12-20, note: 地盤調査の結果を反映した。}
rounding:
  kN: half-up 1
body:
  - section: 一般事項
    body:
      - text: |
          杭4本で支持する補給水タンクの基礎について、地震時の安全性を確かめる。
          配置と形状を${ref site..shape}に、すべての検定を${ref all_checks}に示す。
      - list:
          - 構造: 鉄筋コンクリート造、杭基礎
          - 設置場所: ${secret 第2ヤード北側}
      - figure: 配置図
        id: site
        file: tour/site.svg
        width: 80 mm
      - sketch: 基礎の形状
        id: shape
        height: 45 mm
        shapes:
          - {ground: [[-2, 0], [8, 0]], label: GL}
          - {rect: [0, -0.6, 6, 1], fill: light}
          - {rect: [1.5, 0.4, 3, 4], label: タンク}
          - {rect: [0.7, -3, 0.5, 2.4]}
          - {rect: [4.8, -3, 0.5, 2.4]}
          - arrow: [[-0.5, 2.8], [1.5, 2.8]]
            label: ${symbol Q}
          - dimension: [[0.95, -3], [5.05, -3]]
            label: ${equation s}
            offset: 4
          - dimension: [[6, -0.6], [4.5, 2.8]]
            side: right
            offset: 25
            label: ${equation h}
      - section: 適用基準
        body:
          - show: standards
      - section: 数値の扱い
        body:
          - show: rounding

  - section: 荷重
    id: loads
    body:
      - given:
          タンクと基礎の重量 W: 1,250 kN
          重心の高さ h:
            value: 3.4 m
            secret: true
          杭の間隔 s: 4100 mm
          根入れ深さ D_f: 0.6 m
          地盤種別 ground:
            text: 第3種
            choices: [第1種, 第2種, 第3種]
      - table: 地盤種別による増幅係数
        id: amplification
        rows:
          - [地盤種別 kind, 増幅係数 β]
          - [第1種, 1.4]
          - [第2種, 2.0]
          - [第3種, 2.0]
        transpose: true
      - calc:
          増幅係数 β:
            lookup: amplification.β
            where: amplification.kind = ground
          根入れによる低減係数 λ:
            when:
              D_f < 0.5[m]: 1.0
              D_f < 1.5[m]: 0.9
              else: 0.8
            round: 2
          水平力 Q (kN):
            expr: 0.15 * β * λ * W
            id: shear
          設計用水平力 Q_d (kN):
            adopt: 340
            for: Q
            safe: larger
          杭1本の軸力 P (kN): W / 4 + Q_d * h / (2 * s)
      - note: ${ref shear}の0.15は、本書で仮に定めた基準震度である。

  - section: 杭の支持力
    body:
      - equation: R_a = 2 / 3 * (R_p + R_f)
        numbered: true
      - given:
          杭径 D: 500 mm
      - table: 周面摩擦力
        id: soil
        from: tour/soil.csv
        groups:
          調査結果: [N, q_u]
        calc:
          下端の深さ z (m):
            expr: cumsum(L)
            round: 1
          摩擦応力度 f (kN/m²):
            when:
              土質 = "砂質土": 2[kN/m²] * N
              else: q_u / 2
            round: 1
          摩擦力 F (kN/m):
            expr: L * f
            round: 1
        totals: [L, F]
        specimen: 沖積粘土層
        notes: ['注）N値は各層の平均値である。']
      - chart: N値と摩擦応力度の分布
        y: {label: 深さ (m), down: true}
        height: 55 mm
        panels:
          - x: N値
            series:
              - {x: soil.N, y: soil.z}
          - x: 摩擦応力度 (kN/m²)
            series:
              - {x: soil.f, y: soil.z}
      - table: 先端支持力度
        id: tip
        rows:
          - [先端のN値 N, 先端支持力度 q_p (kN/m²)]
          - [30, 4500]
          - [40, 6000]
          - [50, 7000]
        transpose: true
      - calc:
          先端支持力度 q_p (kN/m²):
            interpolate: tip.q_p
            along: tip.N
            at: last(soil.N)
          先端支持力 R_p (kN): q_p * pi * D^2 / 4
          周面摩擦力 R_f (kN): pi * D * sum(soil.F)
          短期許容支持力 R_a (kN): 2 / 3 * (R_p + R_f)
      - require:
          先端は支持層に達していること: last(soil.N) >= 30
      - check:
          支持力: P <= R_a

  - section: 基礎ボルト
    body:
      - check:
          摩擦のみによる滑動:
            expr: Q_d <= 0.25 * W
            expect: NG
            reason: 基礎ボルトでタンクを固定する。
      - use: ./tour/pedestal.yaml
        id: bolts
        with: {d: 20 mm}
        cases:
          東側: {T: 38 kN}
          西側: {T: 41.5 kN}
          南側: {T: 52 kN, d: 24 mm}
      - calc:
          最大の引張応力度 σ_max (N/mm²):
            expr: max(bolts.σ_t)
            round: up 0
      - text: 応力度が大きいので、${which σ_max}のボルトは締付け後に全数を点検する。
        if: σ_max > 150[N/mm²]

  - section: 点検歩廊の梁
    body:
      - given:
          支間 L_b: 3.0 m
          歩廊の荷重 w_b: 2.4 kN/m
          曲げ剛性 EI: 1150 kN·m²
      - beam: 歩廊梁
        id: walkway
        length: 2 * L_b
        EI: EI
        supports:
          - {pin: start, name: A}
          - {pin: L_b, name: B}
          - {pin: end, name: C}
        loads:
          - {distributed: w_b, label: 自重と積載}
          - {force: 5 kN, at: L_b / 2, label: 点検機材}
      - chart: 歩廊梁の曲げモーメント
        x: 位置 (m)
        y: 曲げモーメント (kN·m)
        height: 35 mm
        series:
          - {x: walkway.x, y: walkway.M, fill: light}
      - check:
          たわみ: walkway.y_abs <= L_b / 300

  - include: tour/section.yaml
    page: same

  - section: 結果の一覧
    body:
      - summary: 検定の一覧（厳しい順）
        id: all_checks
        of: all
        order: worst

  - appendix: 使用材料
    body:
      - table: 材料の許容応力度
        header: 2
        grid:
          - [材料, <, 許容応力度 (N/mm²), <]
          - [^, ^, 長期, 短期]
          - [コンクリート, 圧縮, 8, 16]
          - [^, せん断, 0.73, 1.09]
          - [鉄筋, 引張, 215, 345]
      - chart: 杭の耐力曲線と作用点
        x: 曲げモーメント (kN·m)
        y: 軸力 (kN)
        height: 50 mm
        series:
          - name: 耐力曲線
            for: t
            from: 0
            to: 1
            x: 600[kN·m] * t * (1 - t)
            y: 2400[kN] * t - 400[kN]
          - {name: 作用点, x: 70, y: W / 4}
      - page: new
      - show: symbols
        of: bolts
      - show: revisions
