plan:
  title: План ТОіР
  as_of: "Станом на {date:date}"
  status:
    cannot_wait: чекати не можна
    failed: помилка в специфікації
    no_due_date: строк не визначено
    planned: заплановано
  kind:
    repair: ремонт
    inspection: контроль
  count:
    all: Одиниць обладнання
    cannot_wait: Чекати не можна
    failed: З помилками
    no_due_date: Без строку
    planned: Заплановано
  section:
    attention: Потребує уваги насамперед
    timeline: Графік строків
    outages: Зупини
    planned: Обладнання за строками ТОіР
    calendar: Порівняння з чинним графіком
  outage: "Зупин {name}"
  rule: Кожну одиницю віднесено до останнього зупину, що починається раніше за її строк. Завершені зупини не враховано.
  last_outage: Це останній зупин у списку, тому до нього віднесено й усе, чий строк настає пізніше. За довшого графіка частину робіт можна відкласти.
  calendar_note: Ремонт за чинним періодом порівняно зі строком за станом. Ремонт не відкладають, доки якийсь вузол не має строку або є критичне зауваження.
  timeline_note: Строки поза межами осі показано на її кінцях.
  due_each_month: Одиниць зі строком у місяці
  today: дата плану
  sheet:
    plan: План
    outages: Зупини
    summary: Підсумок
    nodes: Вузли
    parameters: ВПТС
    recommendations: Рекомендації
    findings: Зауваження
    assumptions: Припущення
  columns:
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
