headline:
  equipment: Оборудование
  as_of: Дата оценки
  grade: Техническое состояние
  wear: Износ
  gamma_life: Гамма-процентная наработка от восстановления
  weak_link: Слабое звено
  cause: Срок определяет
  method: Метод
  due_date: Расчётный срок
  time_to_maintenance: Наработка до расчётного срока
  survival_to_due: Вероятность безотказной работы до этого срока
  by_law: "закон: {law:term.law}"
  no_date: дата не определена
  nothing: оценки нет
  cause_statistical: статистика отказов
  cause_experts: экспертная оценка
  warnings: Предупреждения
  next:
    inspection: "Далее: контроль не позднее"
    repair: "Далее: ремонт не позднее"
    overdue: "Далее: ремонт, срок истёк"
    emergency: "Далее: аварийный ремонт"
    unknown: ТОиР не позднее
  now: немедленно
  after: "через {time:time_left}"
  node: Узел
  repair: Ремонт не позднее
  no_repair: не предвидится
  time_to_repair: "Наработка до ремонта, γ = {gamma:exact} %"
  expected_life: Медианный остаточный ресурс
  more_critical: "Ещё критических замечаний: {count:exact}"
  greatest_wear: Наибольший износ среди узлов
