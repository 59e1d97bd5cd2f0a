findings:
  items_not_assessed: "These nodes of {file} have errors in their data and are not assessed: {items}. No date in this report covers them. “rbm check” lists the errors."
  unmatched_rows: "Rows of {file} that match no item are not used: {count}, from line {line}, under {keys}. If a key is mistyped, an item lacks those rows, and its date may be too late."
  empty_cell: "The column “{header}” of {file} is empty for {items}. The profile's value or the default applies."
  unit_converted.column: "The column “{header}” of {file} was converted from {stated} to {unit}."
  unit_unmatched.column: "The column “{header}” of {file} is in “{stated}”, which cannot be matched with “{unit}”. It is taken as written. If the units differ, the date is wrong."
report:
  fleet:
    others: "The sisters are the lives of the spec's other items, each timed from its restoration: {count}."
    sampled: "All the items together have {lives}, of which a fixed sample of {taken} is looked at."
    shared: "This test is one for all the items. It holds each life to its own item's limit, and counts this item's lives too: {own}."
  table:
    items: list of items
  how:
    filtered_to: "only the rows with {value}"
    rows_unmatched: "rows that match no item: {value}"
terms:
  finding:
    items_not_assessed: nodes not assessed
    unmatched_rows: rows that match no item
    empty_cell: empty cell
    shared_cells: same cells read twice
