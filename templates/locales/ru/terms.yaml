terms:
  decimal_mark: ","
  date_pattern: d MMMM y 'г.'
  short_date_pattern: dd.MM.y
  phase: "фаза\u00a0{name}"
  and_more: "{listed} и ещё {count}"
  units:
    hours: ч
    days: сут
    months: мес.
    years: год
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
