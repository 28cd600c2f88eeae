tensetsu: 1
title: 構造特性係数（累積塑性変形倍率による）
title_en: Ds from cumulative plastic deformation
description: >-
  The structural characteristic factor from the cumulative plastic deformation over the yield deformation. Only a
  stable system absorbs energy on both sides.
keywords: [構造特性係数, Ds, 終局強度設計法, 累積塑性変形倍率, structural factor]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '6.1.3', publisher: 神奈川県}
inputs:
  累積塑性変形倍率 η:
    range: η >= 0
  エネルギーの吸収を期待する向き sides: {value: 片側, choices: [片側, 両側]}
body:
  - calc:
      構造特性係数 D_s:
        when:
          sides = "片側": 1 / sqrt(1 + 2 * η)
          else: 1 / sqrt(1 + 4 * η)
        round: up 3
examples:
  - {origin: 1 / √(1 + 3) = 0.5, with: {η: 1.5}, expect: {D_s: 0.500}}
  - {origin: 1 / √(1 + 6) = 0.37796, with: {η: 1.5, sides: 両側}, expect: {D_s: 0.378}}
