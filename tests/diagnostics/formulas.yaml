tensetsu: 1
title: 計算書
body:
  - given: {a: 2, sigma_b: 3 N/mm²}
  - calc:
      p: 2 a
      q: (a + 1
      r: sqr(a)
      s (N/mm²): σ_c * 2
      t (mm): 100 mm
      u: a * {a + 1}
      v: min(1,000, a)
