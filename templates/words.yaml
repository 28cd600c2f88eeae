# The fixed words of a book, by language. `{}` stands for a subject, in order.
# A style or a book changes single ones under `words:`.
ja:
  contents: 目次
  table: 表
  figure: 図
  equation: 式{}
  appendix: 付録{}
  where: ここに、
  and: かつ
  or: または
  otherwise: 上記以外
  when: '{}のとき'
  when_otherwise: 上記以外のとき
  no_condition: 「上記以外」
  taken: '{}に該当する。'
  taken_with: '{}より、{}に該当する。'
  solve: この式を{}の範囲で解く。
  solved: この式を{}の範囲で解くと、次の値を得る。
  looked_up: '{}から、{}に対応する{}を求める。'
  interpolated: '{}を{}で直線補間して{}を求める。'
  the_table: 表
  adopted: → 保守的に{}とする。
  governs: （{}で決まる）
  empirical: 各記号には、所定の単位で表した数値を代入する。
  empty: が空欄
  filled: に値がある
  specimen: 計算例：{}
  row: 第{}行
  total: 合計
  ok: OK
  ok_mark: ○
  ng: NG
  ratio: 検定比
  ratio_heading: 検定比
  margin: 裕度
  verdict: 判定
  demand: 発生値
  capacity: 許容値
  check: 検定項目
  case: ケース
  target: 対象
  part: 部位
  common: 共通
  item: 項目
  symbol: 記号
  unit: 単位
  definition: 定義
  value: 値
  quotient_of: '{}（{}）'
  part_of: '{}の{}'
  symbols: 記号
  conditions: 評価条件
  results: 評価結果
  checks: 検定結果
  cases: 評価条件及び結果
  source: 出典：
  note: 注）
  corrected: 訂正：
  unconfirmed: 未確認：
  reason: 対策：
  note_on: '{}：{}'
  expected_mark: ※
  expected_note: ※ 対策の要否を判断するための検定であり、NG を受けた対策を本文に示す。
  holds_only_printed: 表示した値では条件を満たすが、丸めを行わない計算では満たさないため NG とする。比較には丸めない値を示した。
  holds_only_unrounded: 丸めを行わない計算では条件を満たすが、表示した値では満たさないため NG とする。
  rounding: 数値の丸め方
  subject: 対象
  rounding_mode: 処理方法
  digits: 表示桁
  carry: 後続の計算
  scope: 適用範囲
  half-up: 四捨五入
  half-even: 偶数丸め
  up: 切上げ
  down: 切捨て
  figures: 有効数字{}桁
  places: 小数第{}位
  integer: 整数
  tens: '{}の位'
  carry_printed: 表示値
  carry_exact: 丸めない値
  everywhere: 全体
  elsewhere: 特記以外
  other_values: 計算値（下記以外）
  pure_numbers: 無次元の値
  revisions: 改訂履歴
  revision: 改訂
  date: 年月日
  description: 内容
  document_number: 資料番号
  submitted: 提出年月日
  approved: 承認
  reviewed: 審査
  prepared: 作成
  full_notice: 非公開情報を含む
  public_title: 公開版
  public_notice: 枠囲みの箇所は非公開情報のため、内容を伏せています。
  full_legend: 枠囲みの箇所は非公開情報です。公開には公開版を用いてください。
  comma: 、
  brackets: （{}）
en:
  contents: Contents
  table: Table
  figure: Figure
  equation: Eq. {}
  appendix: Appendix {}
  where: where
  and: and
  or: or
  otherwise: otherwise
  when: If {}
  when_otherwise: Otherwise
  no_condition: the remaining case
  taken: Here {} applies.
  taken_with: With {}, {} applies.
  solve: Solve for {}.
  solved: Solving for {} gives
  looked_up: From {}, for {}, read {}.
  interpolated: Interpolate {} at {} for {}.
  the_table: the table
  adopted: → Conservatively, take {}.
  governs: ({} governs)
  empirical: Each symbol enters as its number in its stated unit.
  empty: is empty
  filled: has a value
  specimen: 'Worked example: {}'
  row: row {}
  total: Total
  ok: OK
  ok_mark: OK
  ng: NG
  ratio: Ratio
  ratio_heading: Ratio
  margin: Margin
  verdict: Verdict
  demand: Demand
  capacity: Capacity
  check: Check
  case: Case
  target: Subject
  part: Part
  common: Common
  item: Item
  symbol: Symbol
  unit: Unit
  definition: Definition
  value: Value
  quotient_of: '{} ({})'
  part_of: '{}: {}'
  symbols: symbols
  conditions: conditions
  results: results
  checks: checks
  cases: conditions and results
  source: 'Source: '
  note: 'Note: '
  corrected: 'Corrected: '
  unconfirmed: 'Unconfirmed: '
  reason: 'Countermeasure: '
  note_on: '{}: {}'
  expected_mark: '*'
  expected_note: '* This check shows that a countermeasure is needed; the text describes it.'
  holds_only_printed: The printed numbers pass, but the calculation without rounding does not, so the check is NG. The comparison shows the unrounded numbers.
  holds_only_unrounded: The calculation without rounding passes, but the printed numbers do not, so the check is NG.
  rounding: Rounding rules
  subject: Subject
  rounding_mode: Mode
  digits: Digits
  carry: Later lines use
  scope: Scope
  half-up: half up
  half-even: half to even
  up: up
  down: down
  figures: '{} figures'
  places: '{} decimals'
  integer: whole number
  tens: to {}
  carry_printed: printed value
  carry_exact: exact value
  everywhere: throughout
  elsewhere: elsewhere
  other_values: Other results
  pure_numbers: Pure numbers
  revisions: Revision history
  revision: Rev.
  date: Date
  description: Description
  document_number: Document no.
  submitted: Date
  approved: Approved
  reviewed: Reviewed
  prepared: Prepared
  full_notice: Contains confidential information
  public_title: Public edition
  public_notice: Framed areas are withheld as confidential.
  full_legend: Framed content is confidential. Publish only the public edition.
  comma: ', '
  brackets: ' ({})'
