findings:
  readings_skipped: "у файлі {file} пропущено без значення: {count:count.reading}."
  inspection_as_maintenance: "ці роботи вказано в maintenance, тому їх вважають відновленням: {kinds}. Якщо вузол не відновлювали, вилучіть їх, інакше строк завищено."
  readings_skipped.words: "у файлі {file} пропущено без значення: {count:count.reading}. У деяких клітинках слова: {words}."
  readings_skipped.quality: "у файлі {file} позначено як недостовірне або сумнівне й не враховано: {count:count.reading}."
  readings_skipped.stopped: "у файлі {file} не враховано значення близько 0, зняті на зупиненому агрегаті: {count:count.reading}."
  idle_readings:
    left_out: "у файлі {file} значення падають майже до 0, як на зупиненому агрегаті, і їх не враховано: {count:count.reading}. Строк визначено за значеннями в роботі. Якщо був ремонт, додайте його в maintenance; якщо простій — у downtime."
    kept: "у файлі {file} значення падають майже до 0, як на зупиненому агрегаті, але можуть бути правильними, тому їх враховано: {count:count.reading}. Якщо агрегат стояв, вилучіть їх ключем «where»."
  bounded_readings:
    below: "у файлі {file} нижче межі виявлення: {count:count.reading}. Прийнято саму межу, а до першого виміряного значення — її половину. Якщо межу не вказано, «не виявлено» прийнято за 0."
    above: "у файлі {file} вище діапазону приладу: {count:count.reading}. Прийнято межу діапазону."
  orders_not_done: "скасовані та ще не виконані роботи у файлі {file} нічого не відновлюють, і їх не враховано: {count}."
  unit_converted: "заміри у файлі {file} перераховано з {stated} в {unit}."
  unit_unmatched:
    unknown: "у файлі {file} заміри подано в одиниці «{stated}», яку не вдалося зіставити з «{unit}». Їх узято як є. Якщо одиниці різні, строк неправильний."
    other_quantity: "у файлі {file} заміри подано в одиниці «{stated}», а це інша величина, ніж «{unit}». Їх узято як є, тому на строк покладатися не можна. Виправте стовпець або одиницю параметра."
  unread_column:
    count: "стовпець «{header}» файлу {file} не прочитано, а в ньому може бути кількість. Якщо це так, задайте «columns: {{count: {key}}}», інакше — «ignore: [{key}]»."
    outcome: "стовпець «{header}» файлу {file} не прочитано, а в ньому може бути вказано, які напрацювання не закінчилися відмовою. Якщо це так, задайте «columns: {{status: {key}}}», інакше — «ignore: [{key}]»."
    group: "стовпець «{header}» файлу {file} не прочитано, а в ньому може бути призначений ресурс або кількість виробів. Якщо це так, вкажіть його в «columns», інакше задайте «ignore: [{key}]»."
    series: "стовпець «{header}» файлу {file} не прочитано, а в ньому можуть бути різні точки або агрегати. Якщо це так, виберіть одне значення ключем «where», інакше задайте «ignore: [{key}]»."
    equipment: "стовпець «{header}» файлу {file} не прочитано, а в ньому можуть бути інші агрегати або деталі, чий ремонт завищить строк. Виберіть потрібне ключем «where» або задайте «ignore: [{key}]»."
    quality: "у стовпці «{header}» файлу {file} є нерозпізнані позначки якості, і ці заміри враховано. Залиште достовірні ключем «where» або задайте «ignore: [{key}]»."
    status: "у стовпці «{header}» файлу {file} є нерозпізнані статуси, і ці роботи вважають виконаними. Залиште виконані ключем «where» або задайте «ignore: [{key}]»."
    date_part: "стовпець «{header}» файлу {file} не прочитано, тому кожен рядок віднесено до початку свого року. Вкажіть повні дати або задайте «ignore: [{key}]»."
report:
  columns:
    file: Файл
    sha256: SHA-256
    table: Таблиця
    rows_read: Рядків прочитано
    rows_skipped: Пропущено
    how_read: Як прочитано
  inputs:
    version: "Розраховано в rbm {version}."
    commit: "Коміт git: {commit}."
    uncommitted: У вихідних даних є незафіксовані зміни.
    no_commit: Вихідні дані не зафіксовано в git.
    verify: Ці файли вкладено в PDF. Команда «rbm verify REPORT.pdf» наново розраховує за ними результат і звіряє його з першою сторінкою. Це доводить узгодженість, але не авторство звіту й не достовірність даних.
    not_attached: Звіт побудовано за збереженим результатом. Вихідних даних у ньому немає, тому перевірити його неможливо.
    tables: Як прочитано таблиці
  table:
    readings: заміри
    analogues: аналоги
    maintenance: ТОіР
    checks: результати перевірок
    experts: експерти
    records: записи про відмови
    groups: групи
    events: потік відмов
    prior: апріорна вибірка
  how:
    inline: рядки в YAML
    separator: "роздільник: {name}"
    comma: кома
    semicolon: крапка з комою
    tab: табуляція
    space: пробіл
    decimal_comma: десяткова кома
    decimal_point: десяткова крапка
    date_format: "дати: {value}"
    header_row: "заголовок у рядку {value}"
    sheet: "аркуш {value}"
    converted_from: "час перераховано з одиниці {value}"
    rows_filtered: "відфільтровано рядків: {value}"
    rows_skipped: "без значення: {value}"
    rows_bad_quality: "не враховано недостовірних: {value}"
    rows_idle: "не враховано під час простою: {value}"
    rows_collapsed: "не враховано тих, що впали майже до 0: {value}"
    rows_not_done: "скасованих або невиконаних робіт: {value}"
    rows_repeated: "повторів з іншого файлу: {value}"
    rows_below_detection: "нижче межі виявлення: {value}"
    rows_above_range: "вище діапазону: {value}"
    units_converted: "заміри перераховано з {value}"
    unread_columns: "не прочитано стовпці: {value}"
terms:
  finding:
    readings_skipped: пропущено заміри
    inspection_as_maintenance: огляд враховано як ремонт
    idle_readings: заміри на зупиненому агрегаті
    bounded_readings: заміри задано межею
    orders_not_done: роботи не виконано
    unit_converted: одиницю перераховано
    unit_unmatched: одиницю не зіставлено
    unread_column: стовпець не прочитано
