decimal_mark: ","
date_pattern: d MMMM y 'г.'
short_date_pattern: dd.MM.y
phase: "фаза\u00a0{name}"
reading_at: "{value:exact} при наработке {time:exact_time}"
and_more: "{listed} и ещё {count}"
units: {hours: ч, days: сут, months: мес., years: год}
per_unit: {hours: ч, days: сут, months: мес., years: год}
nouns:
  hours: {one: ч, few: ч, many: ч, other: ч}
  days: {one: сут, few: сут, many: сут, other: сут}
  months: {one: месяц, few: месяца, many: месяцев, other: месяца}
  years: {one: год, few: года, many: лет, other: года}
  failure: {one: отказ, few: отказа, many: отказов, other: отказа}
  record: {one: запись, few: записи, many: записей, other: записи}
  reading: {one: замер, few: замера, many: замеров, other: замера}
  rate: {one: реализация, few: реализации, many: реализаций, other: реализации}
  sister: {one: аналог, few: аналога, many: аналогов, other: аналога}
  spare: {one: запасной элемент, few: запасных элемента, many: запасных элементов, other: запасного элемента}
  position: {one: позиция, few: позиции, many: позиций, other: позиции}
category: {a: а, b: б, c: в, d: г}
category_method:
  a: статистика отказов
  b: тенденция изменения ОПТС
  c: тенденция ОПТС с учётом отказов
  d: экспертная оценка
grade:
  excellent: отличное
  good: хорошее
  satisfactory: удовлетворительное
  unsatisfactory: неудовлетворительное
  unacceptable: недопустимое
  none: не оценено
severity: {critical: критично, warning: внимание, info: примечание}
action:
  keep_regime: Сохранить режим ТОиР
  inspect_weak_links: Контроль при обходах
  monitor_parameters: Мониторинг
  plan_repair: Плановый ремонт
  emergency_repair: Аварийный ремонт
  hold_spares: Состав ЗИП
  overhaul_interval: Межремонтный период
  repair_by_condition: Ремонт по состоянию
law:
  dn: DN
  dm: DM
  weibull: Вейбулла
  lognormal: логнормальный
  exponential: экспоненциальный
  normal: нормальный
  auto: по наименьшему AIC
  nonparametric: непараметрический
estimate:
  product_limit: множительная оценка
  kaplan_meier: оценка Каплана — Мейера
  turnbull: оценка Тернбулла
  kernel: ядерная оценка
  projection: проекционная оценка
  root: корневая оценка
planning:
  straight_line: линейный прогноз
  dn: DN от последнего замера
  dn_from_restoration: DN от последнего восстановления
  fiducial: фидуциальная граница
  calibrated: калибровка по аналогам
verdict:
  put_off: можно отложить
  keep: остаётся в срок
  sooner: нужно провести раньше
  undecided: оценить нельзя
finding:
  limit_exceeded: достигнут предел
  start_past_limit: начало за пределом
  overdue: срок истёк
  no_rate: нет скорости
  no_degradation: нет ухудшения
  start_value_unknown: неизвестно начальное значение
  no_reading_since_maintenance: нет замера после ТОиР
  accelerating: износ ускоряется
  scatter_exceeds_nu: разброс выше ν
  stale_reading: замер устарел
  outlying_reading: выпадающий замер
  readings_skipped: пропущены замеры
  category_mismatch: категория не по данным
  insufficient_failures: мало отказов
  no_failures: нет отказов
  failures_excluded: исключены записи
  failures_conflict: отказы противоречат оценке
  shape_fixed: форма закона задана
  better_law: есть лучший закон
  constant_rate: постоянная интенсивность
  low_coverage: ненадёжная граница
  age_assumed: наработка не задана
  exposure_extends_life: опыт увеличивает наработку
  experts_too_uncertain: широкий диапазон экспертов
  experts_disagree: эксперты расходятся
  expert_check_failed: вне диапазона экспертов
  few_realisations: мало реализаций
  identical_rates: одинаковые скорости
  gamma_not_held: γ не обеспечена
  analogue_without_rate: аналог без скорости
  analogue_not_wearing: аналог без износа
  few_analogues: мало аналогов
  assigned_life_not_met: ресурс не обеспечен
  groups_differ: группы различаются
  ageing: старение
  beyond_data: наработка за пределами данных
  too_few_lives: мало записей
  no_estimate: нет оценки
  no_calendar: нет календарного срока
  inspection_as_maintenance: осмотр учтён как ремонт
  sisters_stopped_early: аналоги выведены рано
  backtest_failed: метод не прошёл проверку
  poor_restoration: неполное восстановление
