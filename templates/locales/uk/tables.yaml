findings:
  readings_skipped: "у файлі {file} пропущено без значення: {count:count.reading}."
  inspection_as_maintenance: "ці роботи вказано в maintenance, тому їх вважають відновленням: {kinds}. Якщо вузол не відновлювали, вилучіть їх, інакше строк завищено."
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
terms:
  finding:
    readings_skipped: пропущено заміри
    inspection_as_maintenance: огляд враховано як ремонт
