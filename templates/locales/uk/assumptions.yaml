report:
  assumptions:
    default: типове значення
    from_records: за записами
    unused: "Задані, але для цих даних не знадобилися: {keys}."
    defaults: Типові значення.
  assumption:
    kind: Вид параметра
    shape: Відомий параметр форми Вейбулла
    gamma: Потрібна ймовірність γ
    q: Довірча ймовірність q
    xi: Відносна похибка ξ
    nu: Коефіцієнт варіації ν
    law: Закон розподілу відмов
    rate: Швидкість зміни
    start_value: Початкове значення
    planning: Спосіб планування
    update: Байєсівське уточнення
    delta: Експертна поправка Δ
    alpha: Рівень значущості α
    grades: Пороги зносу
    seed: Початкове число генератора
    scale: Шкала вимірювань
    gauge_error: Похибка приладу, одна σ
    pf_interval: Інтервал P–F
    max_inspection_interval: Найбільший інтервал контролю
    lead_time: Строк підготовки ремонту
    wear_out: Старіння
  choice:
    thickness: товщина стінки
    vibration: вібрація
    insulation: опір ізоляції
    general: загальний
    linear: лінійна
    log: логарифмічна
    tested: якщо його показують відмови або призначено ресурс
    assumed: прийнято
    least_squares: найменші квадрати
    end_points: за крайніми точками
    last_restoration: останнє відновлення
    worst_restoration: найгірше відновлення
    mean_life: середнє напрацювання
    gamma_life: γ-ресурс
    fit: добирається
