category:
  enough_failures: "У даних {failures:count.failure} за потрібних {required:exact}, тому напрацювання оцінено за відмовами."
  readings_and_failures: "Є заміри ВПТС та {failures:count.failure}; для оцінки лише за відмовами потрібно {required:exact}, тому відмови уточнюють тенденцію."
  readings: Є заміри ВПТС і немає врахованих відмов, тому напрацювання оцінено за тенденцією.
  experts: "Замірів немає, а врахованих відмов ({failures:exact}) менше за потрібні {required:exact}, тому напрацювання оцінюють експерти."
  failures_only: "Є лише дані про відмови. Врахованих відмов ({failures:exact}) менше за потрібні {required:exact}, тому строк призначено за нижньою довірчою межею."
  declared: "У специфікації задано категорію «{declared:term.category}». За даними було б обрано «{by_data:term.category}». {reason}"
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
hold_spares: "мати в ЗІП {count:count.spare} (у роботі {units:count.position}, період — {horizon:exact_time}). Ризик нестачі тоді не вищий за {risk:number}."
overhaul_interval: "коефіцієнт готовності найбільший ({best:chance}), коли міжремонтний період — {interval:time}. Строк ТОіР від цього не змінюється."
repair_by_condition: "ремонти за календарем не підвищують коефіцієнт готовності (закон: {law:term.law}), тому ремонтуйте за технічним станом. Строк ТОіР від цього не змінюється."
