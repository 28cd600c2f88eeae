tensetsu: 1
title: 静水圧
title_en: Hydrostatic pressure
description: The pressure of still water at a depth.
keywords: [静水圧, 浸水, 溢水, 津波, hydrostatic, water pressure, flooding]
source: {document: 構造力学の基礎式}
inputs:
  水圧作用高さ h (mm):
    range: h >= 0
  水の密度 ρ (t/m³):
    range: 0.9[t/m³] <= ρ <= 2[t/m³]
  重力加速度 g (m/s²): {value: 9.80665, range: '9.7[m/s²] <= g <= 10[m/s²]'}
body:
  - calc:
      静水圧荷重 P_h (kN/m²): ρ * g * h
examples:
  - origin: Shimane 2 watertight doors (2022), 表3-10(3)
    with: {h: 5050 mm, ρ: 1.03 t/m³}
    expect: {P_h: 51.01}
