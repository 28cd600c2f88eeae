tensetsu: 1
title: 地盤種別による地耐力
title_en: Seismic bearing capacity by kind of ground
description: The bearing capacity that Kanagawa Prefecture allows in the seismic check of a spread footing where no soil test gives one. The comments list the N values that identify each kind.
keywords: [地耐力, 地盤種別, 直接基礎, presumed bearing capacity, spread footing]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, publisher: 神奈川県, clause: 表5.5.4.5-2}
inputs:
  地盤の種類 ground:
    choices:
      - 岩盤
      - 密実な砂礫
      - 固結した砂質地盤              # N 50 or more
      - 密実な砂質地盤                # N 30 to 50
      - 中位の砂質地盤                # N 15 to 30
      - 中位ないし緩い砂質地盤        # N 10 to 15
      - 緩い砂質地盤                  # N 7 to 10
      - 土丹                          # N 30 or more
      - 非常に堅い粘土質地盤          # N 15 to 30
      - 堅い粘土質地盤                # N 8 to 15
      - 中位の粘土質地盤              # N 4 to 8
      - 軟弱な粘土質地盤              # N 2 to 4
      - 極めて軟弱な粘土質地盤        # N 2 or less
      - 堅いローム層
      - 中位のローム層
body:
  - table: 地盤種別による地耐力
    id: kinds
    print: false
    rows:
      - [種類, q_a (kN/m²)]
      - [岩盤, 3000]
      - [密実な砂礫, 900]
      - [固結した砂質地盤, 1500]
      - [密実な砂質地盤, 900]
      - [中位の砂質地盤, 600]
      - [中位ないし緩い砂質地盤, 200]
      - [緩い砂質地盤, 150]
      - [土丹, 900]
      - [非常に堅い粘土質地盤, 600]
      - [堅い粘土質地盤, 300]
      - [中位の粘土質地盤, 150]
      - [軟弱な粘土質地盤, 60]
      - [極めて軟弱な粘土質地盤, 30]
      - [堅いローム層, 300]
      - [中位のローム層, 150]
  - calc:
      地耐力 q_a (kN/m²): {lookup: kinds.q_a, where: kinds.種類 = ground}
examples:
  - origin: 5.5.4.5 of the manual
    with: {ground: 中位ないし緩い砂質地盤}
    expect: {q_a: 200}
  - origin: 表5.5.4.5-2 of the manual
    with: {ground: 軟弱な粘土質地盤}
    expect: {q_a: 60}
