# The phrases that rbm 0.1.0 printed on page one. Its reports are checked against them, so never edit them.
en:
  headline.equipment: Equipment
  headline.as_of: Assessed as of
  headline.grade: Technical state
  headline.wear: Wear
  headline.gamma_life: γ-life from restoration
  headline.weak_link: Weak link
  headline.cause: Limited by
  headline.method: Method
  headline.due_date: Maintenance due by
  headline.time_to_maintenance: Time to maintenance
  headline.survival_to_due: Chance of lasting
  headline.by_law: '{law:term.law} law'
  headline.no_date: no date
  headline.nothing: no estimate
  headline.cause_statistical: failure statistics
  headline.cause_experts: the experts' estimate
  advice.action.keep_regime: keep the present maintenance regime.
  advice.action.inspect_weak_links: check {parameter} on routine rounds; wear is {wear:percent}.
  advice.action.monitor_parameters: monitor {parameter}; wear is {wear:percent}.
  advice.action.plan_repair: plan a repair; {parameter} shows a wear of {wear:percent}.
  advice.action.repair_overdue: repair at the first opportunity.
  advice.action.repair_ungraded: plan a repair, since no wear grade vouches for the node.
  advice.action.emergency_repair: take out of service for emergency repair; {parameter} shows a wear of {wear:percent}.
  advice.deadline.ahead_date: Maintenance is due by {date:date}.
  advice.deadline.ahead_time: Maintenance is due within {time:time_left} of operation.
  advice.deadline.now_date: Maintenance is due now, on {date:date}.
  advice.deadline.now_time: Maintenance is due now.
  advice.deadline.passed_date: Maintenance was due on {date:date}.
  advice.deadline.passed_time: Maintenance is overdue by {late:time}.
  advice.deadline.unknown: No due date can be computed.
  advice.set_by.parameter: The trend of {parameter} sets this.
  advice.set_by.statistical: The failure statistics set this.
  advice.set_by.experts: The experts' estimate sets this.
  advice.set_by.nothing: Take more readings of {parameter}.
  report.front.critical: 'Critical findings: {count:exact}. Read them before relying on the figures above.'
  report.front.undated: 'The figures above do not cover these nodes, which have no estimate: {nodes}.'
  terms.decimal_mark: .
  terms.date_pattern: d MMMM y
  terms.phase: phase {name}
  terms.and_more: '{listed} and {count} more'
  terms.units.hours: hours
  terms.units.days: days
  terms.units.months: months
  terms.units.years: years
  terms.nouns.hours.one: hour
  terms.nouns.hours.other: hours
  terms.nouns.days.one: day
  terms.nouns.days.other: days
  terms.nouns.months.one: month
  terms.nouns.months.other: months
  terms.nouns.years.one: year
  terms.nouns.years.other: years
  terms.category_method.a: failure statistics
  terms.category_method.b: parameter trend
  terms.category_method.c: trend updated by failures
  terms.category_method.d: expert panel
  terms.grade.excellent: excellent
  terms.grade.good: good
  terms.grade.satisfactory: satisfactory
  terms.grade.unsatisfactory: unsatisfactory
  terms.grade.unacceptable: unacceptable
  terms.grade.none: not graded
  terms.severity.critical: critical
  terms.severity.warning: warning
  terms.severity.info: note
  terms.law.dn: DN
  terms.law.dm: DM
  terms.law.weibull: Weibull
  terms.law.lognormal: lognormal
  terms.law.exponential: exponential
  terms.law.normal: normal
  terms.law.auto: lowest AIC
  terms.law.nonparametric: nonparametric
  terms.planning.straight_line: straight line
  terms.planning.dn: DN from the last reading
  terms.planning.dn_from_restoration: DN from the last restoration
  terms.planning.fiducial: fiducial bound
  terms.planning.calibrated: calibrated on sister units
ru:
  headline.equipment: Оборудование
  headline.as_of: Дата оценки
  headline.grade: Техническое состояние
  headline.wear: Износ
  headline.gamma_life: Гамма-процентная наработка от восстановления
  headline.weak_link: Слабое звено
  headline.cause: Срок определяет
  headline.method: Метод
  headline.due_date: ТОиР не позднее
  headline.time_to_maintenance: Наработка до ТОиР
  headline.survival_to_due: Вероятность безотказной работы
  headline.by_law: 'закон: {law:term.law}'
  headline.no_date: дата не определена
  headline.nothing: оценки нет
  headline.cause_statistical: статистика отказов
  headline.cause_experts: экспертная оценка
  advice.action.keep_regime: сохранить действующий режим ТОиР.
  advice.action.inspect_weak_links: контролировать при обходах параметр «{parameter}»; износ {wear:percent}.
  advice.action.monitor_parameters: вести мониторинг параметра «{parameter}»; износ {wear:percent}.
  advice.action.plan_repair: запланировать ремонт; износ по параметру «{parameter}» — {wear:percent}.
  advice.action.repair_overdue: выполнить ремонт при первой возможности.
  advice.action.repair_ungraded: запланировать ремонт, так как состояние узла не подтверждено оценкой износа.
  advice.action.emergency_repair: вывести в аварийный ремонт; износ по параметру «{parameter}» — {wear:percent}.
  advice.deadline.ahead_date: Провести ТОиР не позднее {date:date}
  advice.deadline.ahead_time: Наработка до ТОиР — {time:time_left}.
  advice.deadline.now_date: ТОиР требуется немедленно, {date:date}
  advice.deadline.now_time: ТОиР требуется немедленно.
  advice.deadline.passed_date: Срок ТОиР истёк {date:date}
  advice.deadline.passed_time: Срок ТОиР истёк; перепробег — {late:time}.
  advice.deadline.unknown: Срок рассчитать невозможно.
  advice.set_by.parameter: Срок определяет тенденция параметра «{parameter}».
  advice.set_by.statistical: Срок определяет статистика отказов.
  advice.set_by.experts: Срок определяет экспертная оценка.
  advice.set_by.nothing: Выполните дополнительные замеры параметра «{parameter}».
  report.front.critical: 'Критических замечаний: {count:exact}. Прочтите их, прежде чем полагаться на эти показатели.'
  report.front.undated: 'Показатели выше не охватывают узлы, для которых нет оценки: {nodes}.'
  terms.decimal_mark: ','
  terms.date_pattern: d MMMM y 'г.'
  terms.phase: фаза {name}
  terms.and_more: '{listed} и ещё {count}'
  terms.units.hours: ч
  terms.units.days: сут
  terms.units.months: мес.
  terms.units.years: год
  terms.nouns.hours.one: ч
  terms.nouns.hours.few: ч
  terms.nouns.hours.many: ч
  terms.nouns.hours.other: ч
  terms.nouns.days.one: сут
  terms.nouns.days.few: сут
  terms.nouns.days.many: сут
  terms.nouns.days.other: сут
  terms.nouns.months.one: месяц
  terms.nouns.months.few: месяца
  terms.nouns.months.many: месяцев
  terms.nouns.months.other: месяца
  terms.nouns.years.one: год
  terms.nouns.years.few: года
  terms.nouns.years.many: лет
  terms.nouns.years.other: года
  terms.category_method.a: статистика отказов
  terms.category_method.b: тенденция изменения ОПТС
  terms.category_method.c: тенденция ОПТС с учётом отказов
  terms.category_method.d: экспертная оценка
  terms.grade.excellent: отличное
  terms.grade.good: хорошее
  terms.grade.satisfactory: удовлетворительное
  terms.grade.unsatisfactory: неудовлетворительное
  terms.grade.unacceptable: недопустимое
  terms.grade.none: не оценено
  terms.severity.critical: критично
  terms.severity.warning: внимание
  terms.severity.info: примечание
  terms.law.dn: DN
  terms.law.dm: DM
  terms.law.weibull: Вейбулла
  terms.law.lognormal: логнормальный
  terms.law.exponential: экспоненциальный
  terms.law.normal: нормальный
  terms.law.auto: по наименьшему AIC
  terms.law.nonparametric: непараметрический
  terms.planning.straight_line: линейный прогноз
  terms.planning.dn: DN от последнего замера
  terms.planning.dn_from_restoration: DN от последнего восстановления
  terms.planning.fiducial: фидуциальная граница
  terms.planning.calibrated: калибровка по аналогам
uk:
  headline.equipment: Обладнання
  headline.as_of: Дата оцінки
  headline.grade: Технічний стан
  headline.wear: Знос
  headline.gamma_life: Гамма-процентне напрацювання від відновлення
  headline.weak_link: Слабка ланка
  headline.cause: Строк визначає
  headline.method: Метод
  headline.due_date: ТОіР не пізніше
  headline.time_to_maintenance: Напрацювання до ТОіР
  headline.survival_to_due: Імовірність безвідмовної роботи
  headline.by_law: 'закон: {law:term.law}'
  headline.no_date: дату не визначено
  headline.nothing: оцінки немає
  headline.cause_statistical: статистика відмов
  headline.cause_experts: експертна оцінка
  advice.action.keep_regime: зберегти чинний режим ТОіР.
  advice.action.inspect_weak_links: контролювати під час обходів параметр «{parameter}»; знос {wear:percent}.
  advice.action.monitor_parameters: вести моніторинг параметра «{parameter}»; знос {wear:percent}.
  advice.action.plan_repair: запланувати ремонт; знос за параметром «{parameter}» — {wear:percent}.
  advice.action.repair_overdue: виконати ремонт за першої нагоди.
  advice.action.repair_ungraded: запланувати ремонт, оскільки стан вузла не підтверджено оцінкою зносу.
  advice.action.emergency_repair: вивести в аварійний ремонт; знос за параметром «{parameter}» — {wear:percent}.
  advice.deadline.ahead_date: Провести ТОіР не пізніше {date:date}
  advice.deadline.ahead_time: Напрацювання до ТОіР — {time:time_left}.
  advice.deadline.now_date: ТОіР потрібно провести негайно, {date:date}
  advice.deadline.now_time: ТОіР потрібно провести негайно.
  advice.deadline.passed_date: Строк ТОіР минув {date:date}
  advice.deadline.passed_time: Строк ТОіР минув; перевищення — {late:time}.
  advice.deadline.unknown: Строк розрахувати неможливо.
  advice.set_by.parameter: Строк визначає тенденція параметра «{parameter}».
  advice.set_by.statistical: Строк визначає статистика відмов.
  advice.set_by.experts: Строк визначає експертна оцінка.
  advice.set_by.nothing: Виконайте додаткові заміри параметра «{parameter}».
  report.front.critical: 'Критичних зауважень: {count:exact}. Прочитайте їх, перш ніж покладатися на ці показники.'
  report.front.undated: 'Показники вище не охоплюють вузлів, для яких немає оцінки: {nodes}.'
  terms.decimal_mark: ','
  terms.date_pattern: d MMMM y 'р.'
  terms.phase: фаза {name}
  terms.and_more: '{listed} та ще {count}'
  terms.units.hours: год
  terms.units.days: доба
  terms.units.months: міс.
  terms.units.years: рік
  terms.nouns.hours.one: год
  terms.nouns.hours.few: год
  terms.nouns.hours.many: год
  terms.nouns.hours.other: год
  terms.nouns.days.one: доба
  terms.nouns.days.few: доби
  terms.nouns.days.many: діб
  terms.nouns.days.other: доби
  terms.nouns.months.one: місяць
  terms.nouns.months.few: місяці
  terms.nouns.months.many: місяців
  terms.nouns.months.other: місяця
  terms.nouns.years.one: рік
  terms.nouns.years.few: роки
  terms.nouns.years.many: років
  terms.nouns.years.other: року
  terms.category_method.a: статистика відмов
  terms.category_method.b: тенденція зміни ВПТС
  terms.category_method.c: тенденція ВПТС з урахуванням відмов
  terms.category_method.d: експертна оцінка
  terms.grade.excellent: відмінний
  terms.grade.good: добрий
  terms.grade.satisfactory: задовільний
  terms.grade.unsatisfactory: незадовільний
  terms.grade.unacceptable: неприпустимий
  terms.grade.none: не оцінено
  terms.severity.critical: критично
  terms.severity.warning: увага
  terms.severity.info: примітка
  terms.law.dn: DN
  terms.law.dm: DM
  terms.law.weibull: Вейбулла
  terms.law.lognormal: логнормальний
  terms.law.exponential: експоненційний
  terms.law.normal: нормальний
  terms.law.auto: за найменшим AIC
  terms.law.nonparametric: непараметричний
  terms.planning.straight_line: лінійний прогноз
  terms.planning.dn: DN від останнього заміру
  terms.planning.dn_from_restoration: DN від останнього відновлення
  terms.planning.fiducial: фідуціальна межа
  terms.planning.calibrated: калібрування за аналогами
