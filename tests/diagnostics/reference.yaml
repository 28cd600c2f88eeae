tensetsu: 1
title: 計算書
body:
  - text: 結果を${ref result}に示す。
  - check: {確認: 1 <= 2}
  - summary: 結果
    id: results
