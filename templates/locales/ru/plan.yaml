plan:
  title: План ТОиР
  as_of: "По состоянию на {date:date}"
  status:
    cannot_wait: ждать нельзя
    failed: ошибка в спецификации
    no_due_date: срок не определён
    planned: запланировано
    later: ремонт позже
  tally:
    repair_now: Ремонтов, которые не ждут
    inspect_now: Контроль нужен сейчас
    no_date: Узлов без срока
    failed: Спецификаций с ошибками
    planned: Ремонтов в плане
    later: Ремонтов позже
  legend:
    cannot_wait: ремонт, который не ждёт
    planned: плановый ремонт
    later: ремонт позже
  site:
    search: Поиск
    all: Все
    sort: Сортировка
    urgency: Срочность
    no_repair: Только контроль
    shown: Показано
    nothing: Ничего не найдено.
    limit: предел
  kind:
    repair: ремонт
    inspection: контроль
  count:
    all: Единиц оборудования
    cannot_wait: Ждать нельзя
    failed: С ошибками
    no_due_date: Без срока
    planned: Запланировано
    later: Ремонт позже
  section:
    repairs_planned: Ремонты по срокам
    repairs_later: Ремонты после перечисленных остановов
    inspections: Контроль по месяцам
    attention: Требует внимания в первую очередь
    timeline: График сроков
    outages: Остановы
    planned: Оборудование по срокам ТОиР
    calendar: Сравнение с действующим графиком
  outage: "Останов {name}"
  rule: Каждый ремонт отнесён к последнему останову, который начинается раньше его срока. Завершённые остановы не учитываются.
  last_outage: Это последний останов в списке, поэтому к нему отнесено и всё, чей срок наступает позже. При более длинном графике часть работ можно отложить.
  calendar_note: Ремонт по действующему периоду в сравнении со сроком по состоянию. Ремонт не откладывается, пока у какого-либо узла нет срока или есть критическое замечание.
  timeline_note: Сроки за пределами оси показаны на её концах. В подсчёт по месяцам не входят ремонты, оставленные на потом.
  due_each_month: Узлов со сроком в месяце
  today: дата плана
  later_rule: "Ремонт со сроком после {date:date} оставлен на останов, которого ещё нет в списке."
  inspect_first: Срок ремонта верен, если износ продолжится как сейчас, поэтому каждый контроль нужно выполнить в свой срок.
  sheet:
    work: Работы
    plan: План
    outages: Остановы
    summary: Итог
    nodes: Узлы
    parameters: ОПТС
    recommendations: Рекомендации
    findings: Замечания
    assumptions: Допущения
  columns:
    kind: Работа
    date: Дата
    month: Месяц
    node_name: Наименование узла
    nodes: Узлы
    repairs: Ремонтов
    time_to_work: Остаток наработки
    trend: Тенденция
    due_for: Срок относится к
    inspection_date: Контроль до
    time_to_inspection: Наработка до контроля
    repair_date: Ремонт до
    time_to_repair: Наработка до ремонта
    expected_life: Медианный остаточный ресурс
    status: Статус
    equipment: Оборудование
    name: Наименование
    file: Спецификация
    as_of: Дата оценки
    due_date: Не позднее
    time_left: Наработка до ТОиР
    time_unit: Единица наработки
    grade: Состояние
    wear: Износ
    weak_link: Слабое звено
    action: Действие
    findings: Замечания
    outage: Останов
    start: Начало
    end: Окончание
    items: Единиц
    overhaul_date: По графику
    margin_days: Разница, сут
    verdict: Ремонт
    node: Узел
    parameter: ОПТС
    severity: Важность
    code: Код
    message: Текст
    category: Категория
    mean_life: Средняя наработка
    gamma_life: Гамма-процентная наработка
    trend_life: Линейный прогноз
    survival: Вероятность безотказной работы
    phase: Фаза
    unit: Единица
    min: Нижний предел
    max: Верхний предел
    start_value: Начальное значение
    current: Последнее значение
    rate: Скорость изменения
    assumption: Допущение
    value: Значение
    origin: Где задано
    rationale: Обоснование
    source: Источник
