tensetsu: 1
title: 計算書
body:
  - text: |
      一行目は問題がない。
      二行目に􏿽がある。
