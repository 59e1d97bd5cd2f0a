headline:
  equipment: Оборудование
  as_of: Дата оценки
  grade: Техническое состояние
  wear: Износ
  gamma_life: Гамма-процентная наработка от восстановления
  weak_link: Слабое звено
  cause: Срок определяет
  method: Метод
  due_date: ТОиР не позднее
  time_to_maintenance: Наработка до ТОиР
  survival_to_due: Вероятность безотказной работы
  by_law: "закон: {law:term.law}"
  no_date: дата не определена
  nothing: оценки нет
  cause_statistical: статистика отказов
  cause_experts: экспертная оценка
  warnings: Предупреждения
