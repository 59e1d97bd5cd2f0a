decimal_mark: ","
date_pattern: d MMMM y 'р.'
short_date_pattern: dd.MM.y
phase: "фаза\u00a0{name}"
reading_at: "{value:exact} за напрацювання {time:exact_time}"
and_more: "{listed} та ще {count}"
units: {hours: год, days: доба, months: міс., years: рік}
per_unit: {hours: год, days: доба, months: міс., years: рік}
nouns:
  hours: {one: год, few: год, many: год, other: год}
  days: {one: доба, few: доби, many: діб, other: доби}
  months: {one: місяць, few: місяці, many: місяців, other: місяця}
  years: {one: рік, few: роки, many: років, other: року}
  failure: {one: відмова, few: відмови, many: відмов, other: відмови}
  record: {one: запис, few: записи, many: записів, other: запису}
  reading: {one: замір, few: заміри, many: замірів, other: заміру}
  rate: {one: реалізація, few: реалізації, many: реалізацій, other: реалізації}
  sister: {one: аналог, few: аналоги, many: аналогів, other: аналога}
  spare: {one: запасний елемент, few: запасні елементи, many: запасних елементів, other: запасного елемента}
  position: {one: позиція, few: позиції, many: позицій, other: позиції}
category: {a: а, b: б, c: в, d: г}
category_method:
  a: статистика відмов
  b: тенденція зміни ВПТС
  c: тенденція ВПТС з урахуванням відмов
  d: експертна оцінка
grade:
  excellent: відмінний
  good: добрий
  satisfactory: задовільний
  unsatisfactory: незадовільний
  unacceptable: неприпустимий
  none: не оцінено
severity: {critical: критично, warning: увага, info: примітка}
action:
  keep_regime: Зберегти режим ТОіР
  inspect_weak_links: Контроль під час обходів
  monitor_parameters: Моніторинг
  plan_repair: Плановий ремонт
  emergency_repair: Аварійний ремонт
  hold_spares: Склад ЗІП
  overhaul_interval: Міжремонтний період
  repair_by_condition: Ремонт за станом
law:
  dn: DN
  dm: DM
  weibull: Вейбулла
  lognormal: логнормальний
  exponential: експоненційний
  normal: нормальний
  auto: за найменшим AIC
  nonparametric: непараметричний
estimate:
  product_limit: множильна оцінка
  kaplan_meier: оцінка Каплана — Меєра
  turnbull: оцінка Тернбулла
  kernel: ядерна оцінка
  projection: проєкційна оцінка
  root: коренева оцінка
planning:
  straight_line: лінійний прогноз
  dn: DN від останнього заміру
  dn_from_restoration: DN від останнього відновлення
  fiducial: фідуціальна межа
  calibrated: калібрування за аналогами
verdict:
  put_off: можна відкласти
  keep: лишається в строк
  sooner: треба провести раніше
  undecided: оцінити неможливо
finding:
  limit_exceeded: досягнуто межі
  start_past_limit: початок за межею
  overdue: строк минув
  no_rate: немає швидкості
  no_degradation: немає погіршення
  start_value_unknown: невідоме початкове значення
  no_reading_since_maintenance: немає заміру після ТОіР
  accelerating: знос прискорюється
  scatter_exceeds_nu: розкид вищий за ν
  stale_reading: замір застарів
  outlying_reading: аномальний замір
  readings_skipped: пропущено заміри
  category_mismatch: категорія не за даними
  insufficient_failures: мало відмов
  no_failures: немає відмов
  failures_excluded: вилучено записи
  failures_conflict: відмови суперечать оцінці
  shape_fixed: форму закону задано
  better_law: є кращий закон
  constant_rate: стала інтенсивність
  low_coverage: ненадійна межа
  age_assumed: напрацювання не задано
  exposure_extends_life: досвід збільшує напрацювання
  experts_too_uncertain: широкий діапазон експертів
  experts_disagree: експерти розходяться
  expert_check_failed: поза діапазоном експертів
  few_realisations: мало реалізацій
  identical_rates: однакові швидкості
  gamma_not_held: γ не забезпечено
  analogue_without_rate: аналог без швидкості
  analogue_not_wearing: аналог без зносу
  few_analogues: мало аналогів
  assigned_life_not_met: ресурс не забезпечено
  groups_differ: групи різняться
  ageing: старіння
  beyond_data: напрацювання поза даними
  too_few_lives: мало записів
  no_estimate: немає оцінки
  no_calendar: немає календарного строку
  inspection_as_maintenance: огляд враховано як ремонт
  sisters_stopped_early: аналоги виведено рано
  backtest_failed: метод не пройшов перевірки
  poor_restoration: неповне відновлення
