# A chapter: it is included by tour.yaml, and also builds alone.
tensetsu: 1
title: 基礎版の断面算定
body:
  - given:
      曲げモーメント M (kN·m): 85.0
      幅 b (cm): 100
      有効せい d (cm): 50
      引張鉄筋の断面積 A_s (cm²): 14.33
      ヤング係数比 n: 15
      コンクリートの許容圧縮応力度 f_c (N/mm²): 16
      鉄筋の許容引張応力度 f_t (N/mm²): 345
  - calc:
      中立軸の位置 x (cm):
        solve: b * x^2 / 2 = n * A_s * (d - x)
        from: 0[cm]
        to: d
      断面二次モーメント I (m⁴): b * x^3 / 3 + n * A_s * (d - x)^2
      コンクリートの応力度 σ_c (N/mm²): M * x / I
      鉄筋の応力度 σ_s (N/mm²): n * M * (d - x) / I
  - check:
      曲げ: σ_c <= f_c and σ_s <= f_t
