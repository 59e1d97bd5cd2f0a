advice:
  action:
    keep_regime: сохранить действующий режим ТОиР.
    inspect_weak_links: "контролировать при обходах параметр «{parameter}»; износ {wear:percent}."
    monitor_parameters: "вести мониторинг параметра «{parameter}»; износ {wear:percent}."
    plan_repair: "запланировать ремонт; износ по параметру «{parameter}» — {wear:percent}."
    repair_overdue: выполнить ремонт при первой возможности.
    repair_ungraded: запланировать ремонт, так как состояние узла не подтверждено оценкой износа.
    emergency_repair: "вывести в аварийный ремонт; износ по параметру «{parameter}» — {wear:percent}."
  deadline:
    ahead_date: "Провести ТОиР не позднее {date:date}"
    ahead_time: "Наработка до ТОиР — {time:time_left}."
    now_date: "ТОиР требуется немедленно, {date:date}"
    now_time: ТОиР требуется немедленно.
    passed_date: "Срок ТОиР истёк {date:date}"
    passed_time: "Срок ТОиР истёк; перепробег — {late:time}."
    unknown: Срок рассчитать невозможно.
  set_by:
    parameter: "Срок определяет тенденция параметра «{parameter}»."
    statistical: Срок определяет статистика отказов.
    experts: Срок определяет экспертная оценка.
    nothing: "Выполните дополнительные замеры параметра «{parameter}»."
findings:
  overdue: "срок ТОиР истёк; перепробег — {by:time}."
  age_assumed:
    age: "в спецификации нет ни age, ни in_service, поэтому принята наработка {age:exact_time}. Если она больше, срок завышен."
    first_reading: "в спецификации нет ни age, ни in_service, поэтому первый замер, {value:exact}, принят за исходное значение. Если износ уже был, оценка состояния завышена; задайте in_service или initial."
  no_calendar: "Единица наработки — {unit}, а usage_per_year не задан, поэтому календарные сроки не определены."
terms:
  action:
    keep_regime: Сохранить режим ТОиР
    inspect_weak_links: Контроль при обходах
    monitor_parameters: Мониторинг
    plan_repair: Плановый ремонт
    emergency_repair: Аварийный ремонт
    hold_spares: Состав ЗИП
    overhaul_interval: Межремонтный период
    repair_by_condition: Ремонт по состоянию
  verdict:
    put_off: можно отложить
    keep: остаётся в срок
    sooner: нужно провести раньше
    undecided: оценить нельзя
  finding:
    overdue: срок истёк
    age_assumed: наработка не задана
    no_calendar: нет календарного срока
