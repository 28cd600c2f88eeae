tensetsu: 1
title: コンクリートのせん断応力度
title_en: Shear stress of a reinforced section
description: Shear force over the width and a lever arm of 7d/8.
keywords: [せん断応力度, 鉄筋コンクリート, shear stress]
source: {document: 高圧ガス施設耐震性判定マニュアル, edition: 2003年, clause: '5.6.3.4', publisher: 神奈川県}
inputs:
  せん断力 Q (kN):
    range: Q >= 0
  幅 b (mm):
    range: b > 0
  有効せい d (mm):
    range: d > 0
body:
  - calc:
      せん断応力度 τ (N/mm²): Q / (b * 7 / 8 * d)
examples:
  - origin: Published in 5.6.3.4
    with: {Q: 373.0 kN, b: 1000 mm, d: 300 mm}
    expect: {τ: 1.421}
