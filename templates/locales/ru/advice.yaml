category:
  enough_failures: "В данных {failures:count.failure} при необходимых {required:exact}, поэтому наработка оценена по отказам."
  readings_and_failures: "Есть замеры ОПТС и {failures:count.failure}; для оценки только по отказам нужно {required:exact}, поэтому отказы уточняют тенденцию."
  readings: Есть замеры ОПТС и нет учитываемых отказов, поэтому наработка оценена по тенденции.
  experts: "Замеров нет, а учитываемых отказов ({failures:exact}) меньше необходимых {required:exact}, поэтому наработку оценивают эксперты."
  failures_only: "Есть только данные об отказах. Учитываемых отказов ({failures:exact}) меньше необходимых {required:exact}, поэтому срок назначен по нижней доверительной границе."
  declared: "В спецификации задана категория «{declared:term.category}». По данным была бы выбрана «{by_data:term.category}». {reason}"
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
hold_spares: "иметь в ЗИП {count:count.spare} (в работе {units:count.position}, период — {horizon:exact_time}). Риск нехватки при этом не выше {risk:number}."
overhaul_interval: "коэффициент готовности максимален ({best:chance}), когда межремонтный период — {interval:time}. Срок ТОиР от этого не меняется."
repair_by_condition: "ремонты по календарю не повышают коэффициент готовности (закон: {law:term.law}), поэтому ремонтируйте по техническому состоянию. Срок ТОиР от этого не меняется."
