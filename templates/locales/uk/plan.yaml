plan:
  title: План ТОіР
  as_of: "Станом на {date:date}"
  status:
    cannot_wait: чекати не можна
    failed: помилка в специфікації
    no_due_date: строк не визначено
    planned: заплановано
    later: ремонт пізніше
  tally:
    repair_now: Ремонтів, що не чекають
    inspect_now: Контроль потрібен зараз
    no_date: Вузлів без строку
    failed: Специфікацій з помилками
    planned: Ремонтів у плані
    later: Ремонтів пізніше
  legend:
    cannot_wait: ремонт, що не чекає
    planned: плановий ремонт
    later: ремонт пізніше
  site:
    search: Пошук
    all: Усі
    sort: Сортування
    urgency: Терміновість
    no_repair: Лише контроль
    shown: Показано
    nothing: Нічого не знайдено.
    limit: межа
  kind:
    repair: ремонт
    inspection: контроль
  count:
    all: Одиниць обладнання
    cannot_wait: Чекати не можна
    failed: З помилками
    no_due_date: Без строку
    planned: Заплановано
    later: Ремонт пізніше
  section:
    repairs_planned: Ремонти за строками
    repairs_later: Ремонти після перелічених зупинів
    inspections: Контроль за місяцями
    attention: Потребує уваги насамперед
    timeline: Графік строків
    outages: Зупини
    planned: Обладнання за строками ТОіР
    calendar: Порівняння з чинним графіком
  outage: "Зупин {name}"
  rule: Кожен ремонт віднесено до останнього зупину, що починається раніше за його строк. Завершені зупини не враховано.
  last_outage: Це останній зупин у списку, тому до нього віднесено й усе, чий строк настає пізніше. За довшого графіка частину робіт можна відкласти.
  calendar_note: Ремонт за чинним періодом порівняно зі строком за станом. Ремонт не відкладають, доки якийсь вузол не має строку або є критичне зауваження.
  timeline_note: Строки поза межами осі показано на її кінцях. До підрахунку за місяцями не входять ремонти, залишені на потім.
  due_each_month: Вузлів зі строком у місяці
  today: дата плану
  later_rule: "Ремонт зі строком після {date:date} залишено на зупин, якого ще немає в списку."
  inspect_first: Строк ремонту чинний, якщо знос триватиме як тепер, тому кожен контроль слід виконати у свій строк.
  sheet:
    work: Роботи
    plan: План
    outages: Зупини
    summary: Підсумок
    nodes: Вузли
    parameters: ВПТС
    recommendations: Рекомендації
    findings: Зауваження
    assumptions: Припущення
  columns:
    kind: Робота
    date: Дата
    month: Місяць
    node_name: Найменування вузла
    nodes: Вузли
    repairs: Ремонтів
    time_to_work: Залишок напрацювання
    trend: Тенденція
    due_for: Строк стосується
    inspection_date: Контроль до
    time_to_inspection: Напрацювання до контролю
    repair_date: Ремонт до
    time_to_repair: Напрацювання до ремонту
    expected_life: Медіанний залишковий ресурс
    status: Статус
    equipment: Обладнання
    name: Найменування
    file: Специфікація
    as_of: Дата оцінки
    due_date: Не пізніше
    time_left: Напрацювання до ТОіР
    time_unit: Одиниця напрацювання
    grade: Стан
    wear: Знос
    weak_link: Слабка ланка
    action: Дія
    findings: Зауваження
    outage: Зупин
    start: Початок
    end: Закінчення
    items: Одиниць
    overhaul_date: За графіком
    margin_days: Різниця, діб
    verdict: Ремонт
    node: Вузол
    parameter: ВПТС
    severity: Важливість
    code: Код
    message: Текст
    category: Категорія
    mean_life: Середнє напрацювання
    gamma_life: Гамма-процентне напрацювання
    trend_life: Лінійний прогноз
    survival: Імовірність безвідмовної роботи
    phase: Фаза
    unit: Одиниця
    min: Нижня межа
    max: Верхня межа
    start_value: Початкове значення
    current: Останнє значення
    rate: Швидкість зміни
    assumption: Припущення
    value: Значення
    origin: Де задано
    rationale: Обґрунтування
    source: Джерело
