findings:
  readings_skipped: "в файле {file} пропущено без значения: {count:count.reading}."
  inspection_as_maintenance: "эти работы указаны в maintenance и потому считаются восстановлением: {kinds}. Если узел не восстанавливали, удалите их, иначе срок завышен."
report:
  columns:
    file: Файл
    sha256: SHA-256
    table: Таблица
    rows_read: Строк прочитано
    rows_skipped: Пропущено
    how_read: Как прочитано
  inputs:
    version: "Рассчитано в rbm {version}."
    commit: "Коммит git: {commit}."
    uncommitted: В исходных данных есть незафиксированные изменения.
    no_commit: Исходные данные не зафиксированы в git.
    verify: Эти файлы вложены в PDF. Команда «rbm verify REPORT.pdf» заново рассчитывает по ним результат и сверяет его с первой страницей. Это доказывает согласованность, но не авторство отчёта и не достоверность данных.
    not_attached: Отчёт построен по сохранённому результату. Исходных данных в нём нет, поэтому проверить его нельзя.
    tables: Как прочитаны таблицы
  table:
    readings: замеры
    analogues: аналоги
    maintenance: ТОиР
    checks: результаты проверок
    experts: эксперты
    records: записи об отказах
    groups: группы
    events: поток отказов
    prior: априорная выборка
  how:
    inline: строки в YAML
    separator: "разделитель: {name}"
    comma: запятая
    semicolon: точка с запятой
    tab: табуляция
    space: пробел
    decimal_comma: десятичная запятая
    decimal_point: десятичная точка
    date_format: "даты: {value}"
    header_row: "заголовок в строке {value}"
    sheet: "лист {value}"
    converted_from: "время пересчитано из единицы {value}"
    rows_filtered: "отфильтровано строк: {value}"
terms:
  finding:
    readings_skipped: пропущены замеры
    inspection_as_maintenance: осмотр учтён как ремонт
