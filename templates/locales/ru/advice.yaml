advice:
  action:
    keep_regime: сохранить действующий режим ТОиР.
    inspect_weak_links: "контролировать при обходах параметр «{parameter}»; износ {wear:percent}."
    monitor_parameters: "вести мониторинг параметра «{parameter}»; износ {wear:percent}."
    plan_repair: "запланировать ремонт; износ по параметру «{parameter}» — {wear:percent}."
    repair_overdue: выполнить ремонт при первой возможности.
    emergency_repair: "вывести в аварийный ремонт; износ по параметру «{parameter}» — {wear:percent}."
    repair_soon: "запланировать ремонт сейчас: его срок наступит в пределах срока подготовки."
    repair_small_margin: "запланировать ремонт; запас параметра «{parameter}» до предела мал."
    monitor_small_margin: "вести мониторинг параметра «{parameter}»; запас до предела мал."
    watch_ungraded: "держать под наблюдением; замеров, по которым можно оценить износ, нет."
    fails_on_demand: "найти и устранить причину отказов на требование."
  deadline:
    ahead_date: "Провести ремонт {date:by}."
    ahead_time: "Наработка до ремонта — {time:time_left}."
    now_date: "Ремонт требуется немедленно, {date:date}"
    now_time: Ремонт требуется немедленно.
    passed_date: "Срок ремонта истёк {date:date}"
    passed_time: "Срок ремонта истёк; перепробег — {late:time}."
    unknown: Срок рассчитать невозможно.
    no_repair: Ремонт не предвидится.
    far: "Ремонт предвидится лишь {date:by}."
    if_inspected: "Этот срок предполагает, что контроль выполняется; без всяких работ вероятность отказа к нему — {chance:risk}."
    any_cause: "Вероятность отказа по любой причине к этому сроку — {chance:risk}."
  set_by:
    parameter: "Срок ремонта определяет тенденция параметра «{parameter}»."
    statistical: "Срок ремонта определяет статистика отказов."
    experts: "Срок ремонта определяет экспертная оценка."
    nothing: "Выполните дополнительные замеры параметра «{parameter}»."
  inspection:
    now: Выполнить контроль немедленно.
    date: "Выполнить контроль {date:by}."
    time: "Наработка до контроля — {time:time_left}."
findings:
  overdue: "срок ремонта истёк; перепробег — {by:time}."
  age_assumed:
    age: "в спецификации нет ни age, ни in_service, поэтому принята наработка {age:exact_time}. Если она больше, срок завышен."
    first_reading: "в спецификации нет ни age, ни in_service, поэтому первый замер, {value:exact}, принят за исходное значение. Если износ уже был, оценка состояния завышена; задайте in_service или initial."
  no_calendar: "Единица наработки — {unit}, а usage_per_year не задан, поэтому календарные сроки не определены."
  overdue.inspection: "расчётный срок истёк (перепробег — {by:time}), и состояние узла неизвестно. Выполните контроль и повторите оценку."
terms:
  action:
    keep_regime: Сохранить режим ТОиР
    inspect_weak_links: Контроль при обходах
    monitor_parameters: Мониторинг
    plan_repair: Плановый ремонт
    emergency_repair: Аварийный ремонт
    hold_spares: Состав ЗИП
    address_mode: "Вид отказа"
    overhaul_interval: Межремонтный период
    repair_by_condition: Ремонт по состоянию
  verdict:
    put_off: можно отложить
    keep: остаётся в срок
    sooner: нужно провести раньше
    undecided: пока оценить нельзя
  finding:
    overdue: срок истёк
    age_assumed: наработка не задана
    no_calendar: нет календарного срока
