advice:
  action:
    keep_regime: зберегти чинний режим ТОіР.
    inspect_weak_links: "контролювати під час обходів параметр «{parameter}»; знос {wear:percent}."
    monitor_parameters: "вести моніторинг параметра «{parameter}»; знос {wear:percent}."
    plan_repair: "запланувати ремонт; знос за параметром «{parameter}» — {wear:percent}."
    repair_overdue: виконати ремонт за першої нагоди.
    repair_ungraded: запланувати ремонт, оскільки стан вузла не підтверджено оцінкою зносу.
    emergency_repair: "вивести в аварійний ремонт; знос за параметром «{parameter}» — {wear:percent}."
  deadline:
    ahead_date: "Провести ТОіР не пізніше {date:date}"
    ahead_time: "Напрацювання до ТОіР — {time:time_left}."
    now_date: "ТОіР потрібно провести негайно, {date:date}"
    now_time: ТОіР потрібно провести негайно.
    passed_date: "Строк ТОіР минув {date:date}"
    passed_time: "Строк ТОіР минув; перевищення — {late:time}."
    unknown: Строк розрахувати неможливо.
  set_by:
    parameter: "Строк визначає тенденція параметра «{parameter}»."
    statistical: Строк визначає статистика відмов.
    experts: Строк визначає експертна оцінка.
    nothing: "Виконайте додаткові заміри параметра «{parameter}»."
findings:
  overdue: "строк ТОіР минув; перевищення — {by:time}."
  age_assumed:
    age: "у специфікації немає ні age, ні in_service, тому прийнято напрацювання {age:exact_time}. Якщо воно більше, строк завищено."
    first_reading: "у специфікації немає ні age, ні in_service, тому перший замір, {value:exact}, прийнято за вихідне значення. Якщо знос уже був, оцінку стану завищено; задайте in_service або initial."
  no_calendar: "Одиниця напрацювання — {unit}, а usage_per_year не задано, тому календарні строки не визначено."
terms:
  action:
    keep_regime: Зберегти режим ТОіР
    inspect_weak_links: Контроль під час обходів
    monitor_parameters: Моніторинг
    plan_repair: Плановий ремонт
    emergency_repair: Аварійний ремонт
    hold_spares: Склад ЗІП
    overhaul_interval: Міжремонтний період
    repair_by_condition: Ремонт за станом
  verdict:
    put_off: можна відкласти
    keep: лишається в строк
    sooner: треба провести раніше
    undecided: оцінити неможливо
  finding:
    overdue: строк минув
    age_assumed: напрацювання не задано
    no_calendar: немає календарного строку
