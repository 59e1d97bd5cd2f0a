terms:
  decimal_mark: ","
  date_pattern: d MMMM y 'г.'
  short_date_pattern: dd.MM.y
  # Babel's patterns, so words stand in single quotes.
  dates:
    due: {day: "d MMMM y 'г.'", month: "LLLL y 'г.'", year: "y 'г.'", far: "'более 20 лет'"}
    short: {day: dd.MM.y, month: MM.y, year: y, far: "'более 20 лет'"}
    by: {day: "'не позднее' d MMMM y 'г.'", month: "'до' MMMM y 'г.'", year: "'до' y 'г.'", far: "'более чем через 20 лет'"}
    until: {day: "'до' d MMMM y 'г.'", month: "'до' MMMM y 'г.'", year: "'до' y 'г.'", far: "'более 20 лет'"}
  due_date: Расчётный срок
  phase: "фаза\u00a0{name}"
  and_more: "{listed} и ещё {count}"
  units:
    hours: ч
    days: сут
    months: мес.
    years: лет
  per_unit:
    hours: ч
    days: сут
    months: мес.
    years: год
  nouns:
    hours: {one: ч, few: ч, many: ч, other: ч}
    days: {one: сут, few: сут, many: сут, other: сут}
    months: {one: месяц, few: месяца, many: месяцев, other: месяца}
    years: {one: год, few: года, many: лет, other: года}
    failure: {one: отказ, few: отказа, many: отказов, other: отказа}
    record: {one: запись, few: записи, many: записей, other: записи}
    reading: {one: замер, few: замера, many: замеров, other: замера}
    rate: {one: реализация, few: реализации, many: реализаций, other: реализации}
    sister: {one: аналог, few: аналога, many: аналогов, other: аналога}
    spare: {one: запасной элемент, few: запасных элемента, many: запасных элементов, other: запасного элемента}
    position: {one: позиция, few: позиции, many: позиций, other: позиции}
  category:
    a: а
    b: б
    c: в
    d: г
  category_method:
    a: статистика отказов
    b: тенденция изменения ОПТС
    c: тенденция ОПТС с учётом отказов
    d: экспертная оценка
  grade:
    excellent: отличное
    good: хорошее
    satisfactory: удовлетворительное
    unsatisfactory: неудовлетворительное
    unacceptable: недопустимое
    none: не оценено
  severity:
    critical: критично
    warning: внимание
    info: примечание
