headline:
  equipment: Обладнання
  as_of: Дата оцінки
  grade: Технічний стан
  wear: Знос
  gamma_life: Гамма-процентне напрацювання від відновлення
  weak_link: Слабка ланка
  cause: Строк визначає
  method: Метод
  due_date: Розрахунковий строк
  time_to_maintenance: Напрацювання до розрахункового строку
  survival_to_due: Ймовірність безвідмовної роботи до цього строку
  by_law: "закон: {law:term.law}"
  no_date: дату не визначено
  nothing: оцінки немає
  cause_statistical: статистика відмов
  cause_experts: експертна оцінка
  warnings: Попередження
  next:
    inspection: "Далі: контроль не пізніше"
    repair: "Далі: ремонт не пізніше"
    overdue: "Далі: ремонт, строк минув"
    emergency: "Далі: аварійний ремонт"
    unknown: ТОіР не пізніше
  now: негайно
  after: "через {time:time_left}"
  node: Вузол
  repair: Ремонт не пізніше
  no_repair: не передбачається
  time_to_repair: "Напрацювання до ремонту, γ = {gamma:exact} %"
  expected_life: Медіанний залишковий ресурс
  more_critical: "Ще критичних зауважень: {count:exact}"
  greatest_wear: Найбільший знос серед вузлів
