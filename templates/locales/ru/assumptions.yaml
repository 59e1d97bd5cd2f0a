report:
  assumptions:
    default: по умолчанию
    from_records: по записям
    unused: "Заданы, но для этих данных не понадобились: {keys}."
    defaults: По умолчанию.
  assumption:
    kind: Вид параметра
    shape: Известный параметр формы Вейбулла
    gamma: Требуемая вероятность γ
    q: Доверительная вероятность q
    xi: Относительная ошибка ξ
    nu: Коэффициент вариации ν
    law: Закон распределения отказов
    rate: Скорость изменения
    start_value: Начальное значение
    planning: Способ планирования
    update: Байесовское уточнение
    delta: Экспертная поправка Δ
    alpha: Уровень значимости α
    grades: Пороги износа
    seed: Начальное число генератора
    scale: Шкала измерений
    gauge_error: Погрешность прибора, одна σ
    pf_interval: Интервал P–F
    max_inspection_interval: Наибольший интервал контроля
    lead_time: Срок подготовки ремонта
    wear_out: Старение
  choice:
    thickness: толщина стенки
    vibration: вибрация
    insulation: сопротивление изоляции
    general: общий
    linear: линейная
    log: логарифмическая
    tested: если его показывают отказы или назначен ресурс
    assumed: принято
    least_squares: наименьшие квадраты
    end_points: по крайним точкам
    last_restoration: последнее восстановление
    worst_restoration: худшее восстановление
    mean_life: средняя наработка
    gamma_life: γ-ресурс
    fit: подбирается
