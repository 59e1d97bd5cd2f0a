findings:
  readings_skipped: "skipped for want of a value in {file}: {count:count.reading}."
  inspection_as_maintenance: "this work is listed as maintenance, and so starts the life anew: {kinds}. If it restored nothing, remove it, or the date is too late."
  readings_skipped.words: "skipped for want of a value in {file}: {count:count.reading}. Some cells hold words: {words}."
  readings_skipped.quality: "left out because {file} marks them as bad or doubtful: {count:count.reading}."
  readings_skipped.stopped: "left out of {file} as taken while the machine stood, with values near 0: {count:count.reading}."
  idle_readings:
    left_out: "left out of {file} because the values collapse toward 0, as on a stopped machine: {count:count.reading}. The running values set the date. If the machine was repaired, add the work to maintenance; if it stood, add downtime."
    kept: "values in {file} collapse toward 0, as on a stopped machine, but may be true and are counted: {count:count.reading}. If the machine stood, leave them out with “where”."
  bounded_readings:
    below: "below the detection limit in {file}: {count:count.reading}. Each counts as that limit, or as half of it before the first measured value. With no limit given, “not detected” counts as 0."
    above: "above the instrument's range in {file}: {count:count.reading}. Each counts as the end of the range."
  shared_cells: "{first} and {second} read the same cells, under “{header}” in {file}, so one may have the other's readings. Give each its own with “columns” or “where”. If this is meant, name the column in “columns” for both."
  unmatched_rows.names: "Columns or sheets of {file} that are named after no item are not used: {names}. If a name is mistyped, an item lacks those rows, and its date may be too late."
  orders_not_done: "work orders in {file} that were cancelled or are not done yet restore nothing, and are left out: {count}."
  unit_converted: "the readings in {file} were converted from {stated} to {unit}."
  unit_unmatched:
    unknown: "{file} gives the readings in “{stated}”, which cannot be matched with “{unit}”. They are taken as written. If the units differ, the date is wrong."
    other_quantity: "{file} gives the readings in “{stated}”, which measures something other than “{unit}”. They are taken as written, so the date cannot be relied on. Mend the column or the parameter's unit."
  unread_column:
    count: "the column “{header}” of {file} is not read, and may hold counts. If it does, set “columns: {{count: {key}}}”; if not, “ignore: [{key}]”."
    outcome: "the column “{header}” of {file} is not read, and may say which lives did not end in failure. If it does, set “columns: {{status: {key}}}”; if not, “ignore: [{key}]”."
    group: "the column “{header}” of {file} is not read, and may hold the assigned life or the number of units. If it does, name it in “columns”; if not, set “ignore: [{key}]”."
    series: "the column “{header}” of {file} is not read, and may name different points or machines. If it does, choose one with “where”; if not, set “ignore: [{key}]”."
    equipment: "the column “{header}” of {file} is not read, and may name other machines or parts, whose repairs would make the date too late. Choose this one with “where”, or set “ignore: [{key}]”."
    quality: "the column “{header}” of {file} has marks of quality that are not understood, so those readings count. Keep the good ones with “where”, or set “ignore: [{key}]”."
    status: "the column “{header}” of {file} has statuses that are not understood, so that work counts as done. Keep the finished work with “where”, or set “ignore: [{key}]”."
    unit: "the column “{header}” of {file} is not read, and may give the readings in another unit. They are taken as written. If it does, head it “UOM” to have them converted; if not, set “ignore: [{key}]”."
    date_part: "the column “{header}” of {file} is not read, so each row counts from the start of its year. Give whole dates, or set “ignore: [{key}]”."
report:
  columns:
    file: File
    sha256: SHA-256
    table: Table
    rows_read: Rows read
    rows_skipped: Skipped
    how_read: Read as
  inputs:
    version: "Computed by rbm {version}."
    commit: "Git commit: {commit}."
    uncommitted: The inputs have uncommitted changes.
    no_commit: The inputs are in no git commit.
    verify: The PDF carries these files as attachments. The command “rbm verify REPORT.pdf” recomputes the result from them and compares it with the text of every page. That proves consistency; it does not prove who wrote the report or that the data are true.
    not_attached: This report was made from a stored result. It does not carry the inputs, so it cannot be verified.
    tables: How the tables were read
  table:
    readings: readings
    analogues: sister units
    maintenance: maintenance
    checks: pass/fail checks
    experts: experts
    records: failure records
    groups: groups
    events: failure events
    prior: prior sample
  how:
    inline: rows in the YAML
    separator: "separator: {name}"
    comma: comma
    semicolon: semicolon
    tab: tab
    space: space
    decimal_comma: decimal comma
    decimal_point: decimal point
    date_format: "dates: {value}"
    header_row: "header in row {value}"
    sheet: "sheet {value}"
    converted_from: "times converted from {value}"
    rows_filtered: "rows filtered out: {value}"
    rows_skipped: "without a value: {value}"
    rows_bad_quality: "left out for bad quality: {value}"
    rows_idle: "left out during stops: {value}"
    rows_collapsed: "left out as collapsed toward 0: {value}"
    rows_not_done: "orders cancelled or not done: {value}"
    rows_repeated: "repeated from another file: {value}"
    rows_below_detection: "below the detection limit: {value}"
    rows_above_range: "above the range: {value}"
    units_converted: "readings converted from {value}"
    unread_columns: "columns not read: {value}"
terms:
  finding:
    readings_skipped: readings skipped
    inspection_as_maintenance: inspection listed as maintenance
    idle_readings: readings of a stopped machine
    bounded_readings: readings given as bounds
    orders_not_done: work not done
    unit_converted: unit converted
    unit_unmatched: unit not matched
    unread_column: column not read
