terms:
  action:
    keep_redundancy: Сохранять резерв
    track_rate: Вести учёт отказов
    test_interval: Интервал испытаний
    hold_conditions: Соблюдать условия
    cost_interval: Наименьшие затраты
charts:
  from_now: "Наработка от даты оценки, {unit}"
  equipment: оборудование
  cost: "Затраты, 1/{per_unit}"
  renewal_age: "Наработка до замены, {unit}"
  run_to_failure: работа до отказа
  gamma_date: срок по γ
  calendar: действующий график
  stress:
    arrhenius: "Температура, {scale}"
    power: Нагрузка
  failures_seen: отказы
  suspensions: ещё работают
  median_life: медианный ресурс
  gamma_life_line: γ-ресурс
  in_service: в эксплуатации
  unavailability: Неготовность, %
  target: заданная
  test_interval: "интервал испытаний: {interval:time_left}"
glossary:
  source:
    nureg: Handbook of parameter estimation for probabilistic risk assessment. NUREG/CR-6823, Комиссия по ядерному регулированию США, 2003 (на английском).
report:
  assumption:
    gamma_for: γ требуется от
  choice:
    node: каждого узла
    equipment: оборудования в целом
  system:
    title: Оборудование в целом
    node: У каждого узла свои сроки, и самый ранний из них — срок оборудования. Вероятность безотказной работы до него учитывает структуру.
    equipment: "Расчётный срок оборудования наступает, когда его вероятность безотказной работы падает до γ = {gamma:exact} %. Он может быть позже срока резервированного узла. Если он раньше собственного срока узла, узлу назначен срок оборудования."
    series: Нужны все внешние блоки. Числа — вероятности безотказной работы до расчётного срока оборудования.
    series_undated: Нужны все внешние блоки.
    need: "достаточно {need:exact} из {count:exact}"
    all: нужны все
    independent: принята независимость
    common_cause: "общая причина β = {beta:exact}"
    state:
      failed: отказ
      overdue: просрочен, не учтён
      unknown: не учтён
    more: "и ещё {count:exact}"
  rate:
    title:
      time: Интенсивность отказов
      demand: Отказы на требование
    data:
      time: "Учтено: {count:count.failure}, наработка {exposure:exact_time}."
      demand: "Учтено: {count:count.failure}; число требований — {exposure:exact}."
    jeffreys: Априорное распределение Джеффриса почти ничего к этому не добавляет.
    industry: "Априорное распределение — отраслевое. Вероятность такого или большего отклонения от него в эту сторону — {chance}."
    plans:
      time: Интенсивность принята постоянной; план строится по её верхней границе.
      demand: В безотказности оборудования учтено одно требование к этому узлу.
    gamma: гамма
    beta: бета
    per_demand: на требование
    per_time: "1/{unit}"
    refuted: Эти данные слишком плохи для заданного априорного закона, поэтому он отброшен.
  standby:
    title: Испытания в режиме ожидания
    text: "Отказ остаётся скрытым до следующего испытания. Заданная неготовность — {target:percent}."
    met: "Наибольший интервал, который её обеспечивает, — {interval:time_left} от последней успешной проверки или восстановления."
    unmet: "Её не обеспечивает ни один интервал: наименьшая неготовность — {best:percent}."
  conditions:
    title: Условия эксплуатации
    stress:
      arrhenius: "{stress:exact}\u00a0°C"
      power: "{stress:exact}"
    text:
      arrhenius: "Каждая наработка приведена к {at} по модели Аррениуса (закон: {law:term.law}). Энергия активации — {slope:number} эВ."
      power: "Каждая наработка приведена к нагрузке {at} по степенной модели (закон: {law:term.law}). Показатель степени — {slope:number}."
    doubt: "Статистика отказов ниже относится к приведённым наработкам. Нижняя граница и плановая наработка учитывают и неопределённость наклона, которая оставляет {doubt:percent} плановой наработки. Полосы кривых её не учитывают."
    chart: Ресурс в зависимости от нагрузки и подобранные линии.
    level:
      arrhenius: "{stress:exact}\u00a0{unit}"
      power: "{stress:exact}"
    in_kelvins: s — в кельвинах
  costs:
    title: Затраты
    text: "Плановая замена стоит {planned:exact}, отказ — {failure:exact}. Закон ресурса: {law:term.law}."
    discount: "Затраты дисконтированы по ставке {discount:percent} в год и показаны как равномерный поток той же приведённой стоимости."
    best: Наименьшие затраты
    at_gamma: Срок по γ
    at_calendar: Действующий график
    run_to_failure: Работа до отказа
    run_on: Без плановых работ до наибольшей известной наработки
    no_date: Затраты не отодвигают расчётный срок.
  columns:
    stress: Нагрузка
    stress_failures: Отказы
    stress_suspensions: Ещё работают
    stress_factor: Множитель ресурса в эксплуатации
    policy: Правило замены
    renewal_age: "При наработке, {unit}"
    cost: "Затраты, 1/{per_unit}"
    above_best: Сверх наименьших
  formula:
    rate_prior: Априорный закон
    rate_mean: Среднее
    rate_points: Нижняя и верхняя границы
    rate_upper: Верхняя интенсивность
    unavailability: Неготовность
    next_test: До очередного испытания
    stress_factor: Множитель ресурса
    cost: Затраты на единицу времени
    group: Безотказность группы
