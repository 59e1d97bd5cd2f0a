advice:
  action:
    keep_regime: зберегти чинний режим ТОіР.
    inspect_weak_links: "контролювати під час обходів параметр «{parameter}»; знос {wear:percent}."
    monitor_parameters: "вести моніторинг параметра «{parameter}»; знос {wear:percent}."
    plan_repair: "запланувати ремонт; знос за параметром «{parameter}» — {wear:percent}."
    repair_overdue: виконати ремонт за першої нагоди.
    emergency_repair: "вивести в аварійний ремонт; знос за параметром «{parameter}» — {wear:percent}."
    repair_soon: "запланувати ремонт зараз: його строк настане в межах строку підготовки."
    repair_small_margin: "запланувати ремонт; запас параметра «{parameter}» до межі малий."
    monitor_small_margin: "вести моніторинг параметра «{parameter}»; запас до межі малий."
    watch_ungraded: "тримати під наглядом; замірів, за якими можна оцінити знос, немає."
    fails_on_demand: "знайти й усунути причину відмов на вимогу."
  deadline:
    ahead_date: "Провести ремонт {date:by}."
    ahead_time: "Напрацювання до ремонту — {time:time_left}."
    now_date: "Ремонт потрібно провести негайно, {date:date}"
    now_time: Ремонт потрібно провести негайно.
    passed_date: "Строк ремонту минув {date:date}"
    passed_time: "Строк ремонту минув; перевищення — {late:time}."
    unknown: Строк розрахувати неможливо.
    no_repair: Ремонт не передбачається.
    far: "Ремонт передбачається лише {date:by}."
    if_inspected: "Цей строк передбачає, що контроль виконують; без жодних робіт ймовірність відмови до нього — {chance:risk}."
    any_cause: "Ймовірність відмови з будь-якої причини до цього строку — {chance:risk}."
  set_by:
    parameter: "Строк ремонту визначає тенденція параметра «{parameter}»."
    statistical: "Строк ремонту визначає статистика відмов."
    experts: "Строк ремонту визначає експертна оцінка."
    nothing: "Виконайте додаткові заміри параметра «{parameter}»."
  inspection:
    now: Виконати контроль негайно.
    date: "Виконати контроль {date:by}."
    time: "Напрацювання до контролю — {time:time_left}."
findings:
  overdue: "строк ремонту минув; перевищення — {by:time}."
  age_assumed:
    age: "у специфікації немає ні age, ні in_service, тому прийнято напрацювання {age:exact_time}. Якщо воно більше, строк завищено."
    first_reading: "у специфікації немає ні age, ні in_service, тому перший замір, {value:exact}, прийнято за вихідне значення. Якщо знос уже був, оцінку стану завищено; задайте in_service або initial."
  no_calendar: "Одиниця напрацювання — {unit}, а usage_per_year не задано, тому календарні строки не визначено."
  overdue.inspection: "розрахунковий строк минув (перевищення — {by:time}), і стан вузла невідомий. Виконайте контроль і повторіть оцінку."
terms:
  action:
    keep_regime: Зберегти режим ТОіР
    inspect_weak_links: Контроль під час обходів
    monitor_parameters: Моніторинг
    plan_repair: Плановий ремонт
    emergency_repair: Аварійний ремонт
    hold_spares: Склад ЗІП
    address_mode: "Вид відмови"
    overhaul_interval: Міжремонтний період
    repair_by_condition: Ремонт за станом
  verdict:
    put_off: можна відкласти
    keep: лишається в строк
    sooner: треба провести раніше
    undecided: поки оцінити неможливо
  finding:
    overdue: строк минув
    age_assumed: напрацювання не задано
    no_calendar: немає календарного строку
