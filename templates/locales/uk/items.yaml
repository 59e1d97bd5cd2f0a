findings:
  items_not_assessed: "у даних цих вузлів із {file} є помилки, і їх не оцінено: {items}. Строки в цьому звіті на них не поширюються. Помилки перелічує «rbm check»."
  unmatched_rows: "рядки {file}, що не належать жодному об'єкту, не використано: {count}, починаючи з рядка {line}, з позначеннями {keys}. Якщо в позначенні помилка, об'єктові бракує цих рядків, і його строк може виявитися надто пізнім."
  empty_cell: "стовпець «{header}» у {file} не заповнено для {items}. Узято значення з профілю або типове."
  unit_converted.column: "стовпець «{header}» у {file} перераховано з {stated} у {unit}."
  unit_unmatched.column: "стовпець «{header}» у {file} подано в «{stated}», що не вдається зіставити з «{unit}». Його взято як записано. Якщо одиниці різні, строк хибний."
report:
  table:
    items: перелік об'єктів
  how:
    filtered_to: "лише рядки з {value}"
    rows_unmatched: "рядків поза переліком об'єктів: {value}"
terms:
  finding:
    items_not_assessed: вузли не оцінено
    unmatched_rows: рядки поза переліком об'єктів
    empty_cell: порожня клітинка
