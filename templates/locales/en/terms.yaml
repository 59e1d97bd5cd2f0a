terms:
  decimal_mark: .
  date_pattern: d MMMM y
  short_date_pattern: d MMM y
  # Babel's patterns, so words stand in single quotes.
  dates:
    due: {day: d MMMM y, month: LLLL y, year: y, far: "'over 20 years'"}
    short: {day: d MMM y, month: LLL y, year: y, far: "'over 20 years'"}
    by: {day: "'by' d MMMM y", month: "'before' MMMM y", year: "'before' y", far: "'in over 20 years'"}
    until: {day: "'until' d MMMM y", month: "'until' MMMM y", year: "'until' y", far: "'for over 20 years'"}
  due_date: Due date
  phase: "phase\u00a0{name}"
  and_more: "{listed} and {count} more"
  units:
    hours: hours
    days: days
    months: months
    years: years
  per_unit:
    hours: hour
    days: day
    months: month
    years: year
  nouns:
    hours: {one: hour, other: hours}
    days: {one: day, other: days}
    months: {one: month, other: months}
    years: {one: year, other: years}
    failure: {one: failure, other: failures}
    record: {one: record, other: records}
    reading: {one: reading, other: readings}
    rate: {one: wear rate, other: wear rates}
    sister: {one: sister unit, other: sister units}
    spare: {one: spare, other: spares}
    position: {one: position, other: positions}
  category:
    a: a
    b: b
    c: c
    d: d
  category_method:
    a: failure statistics
    b: parameter trend
    c: trend updated by failures
    d: expert panel
  grade:
    excellent: excellent
    good: good
    satisfactory: satisfactory
    unsatisfactory: unsatisfactory
    unacceptable: unacceptable
    none: not graded
  severity:
    critical: critical
    warning: warning
    info: note
