findings:
  readings_skipped: "skipped for want of a value in {file}: {count:count.reading}."
  inspection_as_maintenance: "this work is listed as maintenance, and so starts the life anew: {kinds}. If it restored nothing, remove it, or the date is too late."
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
    verify: The PDF carries these files as attachments. The command “rbm verify REPORT.pdf” recomputes the result from them and compares it with page one. That proves consistency; it does not prove who wrote the report or that the data are true.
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
terms:
  finding:
    readings_skipped: readings skipped
    inspection_as_maintenance: inspection listed as maintenance
