tensetsu: 1
title: 計算書
body:
  - text: 荷重は${Q}である。
  - text: 合計は${P + 1}である。
  - text: 閉じ忘れ ${P
  - given: {P: 1 kN}
