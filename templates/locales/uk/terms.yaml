terms:
  decimal_mark: ","
  date_pattern: d MMMM y 'р.'
  short_date_pattern: dd.MM.y
  # Babel's patterns, so words stand in single quotes.
  dates:
    due: {day: "d MMMM y 'р.'", month: "LLLL y 'р.'", year: "y 'р.'", far: "'понад 20 років'"}
    short: {day: dd.MM.y, month: MM.y, year: y, far: "'понад 20 років'"}
    by: {day: "'не пізніше' d MMMM y 'р.'", month: "'до' MMMM y 'р.'", year: "'до' y 'р.'", far: "'більш ніж через 20 років'"}
    until: {day: "'до' d MMMM y 'р.'", month: "'до' MMMM y 'р.'", year: "'до' y 'р.'", far: "'понад 20 років'"}
  due_date: Розрахунковий строк
  phase: "фаза\u00a0{name}"
  and_more: "{listed} та ще {count}"
  units:
    hours: годин
    days: діб
    months: міс.
    years: років
  per_unit:
    hours: годину
    days: добу
    months: міс.
    years: рік
  nouns:
    hours: {one: година, few: години, many: годин, other: години}
    days: {one: доба, few: доби, many: діб, other: доби}
    months: {one: місяць, few: місяці, many: місяців, other: місяця}
    years: {one: рік, few: роки, many: років, other: року}
    failure: {one: відмова, few: відмови, many: відмов, other: відмови}
    record: {one: запис, few: записи, many: записів, other: запису}
    reading: {one: замір, few: заміри, many: замірів, other: заміру}
    rate: {one: реалізація, few: реалізації, many: реалізацій, other: реалізації}
    sister: {one: аналог, few: аналоги, many: аналогів, other: аналога}
    spare: {one: запасний елемент, few: запасні елементи, many: запасних елементів, other: запасного елемента}
    position: {one: позиція, few: позиції, many: позицій, other: позиції}
  category:
    a: а
    b: б
    c: в
    d: г
  category_method:
    a: статистика відмов
    b: тенденція зміни ВПТС
    c: тенденція ВПТС з урахуванням відмов
    d: експертна оцінка
  grade:
    excellent: відмінний
    good: добрий
    satisfactory: задовільний
    unsatisfactory: незадовільний
    unacceptable: неприпустимий
    none: не оцінено
  severity:
    critical: критично
    warning: увага
    info: примітка
