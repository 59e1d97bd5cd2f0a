headline:
  equipment: Обладнання
  as_of: Дата оцінки
  grade: Технічний стан
  wear: Знос
  gamma_life: Гамма-процентне напрацювання від відновлення
  weak_link: Слабка ланка
  cause: Строк визначає
  method: Метод
  due_date: ТОіР не пізніше
  time_to_maintenance: Напрацювання до ТОіР
  survival_to_due: Імовірність безвідмовної роботи
  by_law: "закон: {law:term.law}"
  no_date: дату не визначено
  nothing: оцінки немає
  cause_statistical: статистика відмов
  cause_experts: експертна оцінка
  warnings: Попередження
