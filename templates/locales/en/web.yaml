web:
  skip: Skip to the content
  pages: Pages
  language: Language
  languages:
    en: English
    ru: Русский
    uk: Українська
  unsaved: not saved
  leave: Leave without saving?
  show: Show
  more: And {count} more.
  place: "{file}, line {line}, column {column}:"
  notice:
    saved: Saved. This is the plan that follows from it.
    same: Nothing has changed, so nothing was saved.
    plan_saved: The plan is saved. Later plans will show what has changed since.
  error:
    title: This could not be done
    mend: What needs mending
    to_files: Go to the files
    changed: "{name} has changed on disk since this page was opened, so nothing was saved. Open the page again and repeat your change."
    not_a_table: "{name} is not a table. Choose a file that ends in one of {suffixes}."
    404: There is no such page, file or equipment. It may have been renamed.
    410: These unsaved changes are no longer held. Add the file or make the change again.
    413: That is too large. A table may have up to {megabytes} MB; thin it out or split it.
    back: The browser's Back button returns to what you were doing.
  working:
    reading: Reading the files…
    drafting: Looking for the readings…
    planning: Working out the plan…
    assessing: Assessing the equipment…
    comparing: Working out how the dates move…
    writing: Making the file…
    written: The file is ready. Look in your downloads.
    meanwhile: You can use the other pages meanwhile. The work goes on.
  no_specs:
    title: There is no equipment yet
    text: Add a workbook or a CSV file of readings first.
  files:
    title: Files
    welcome: From a workbook to a maintenance plan
    first_lead: Start with the file in which you keep the readings. It stays on this computer.
    lead: A file with a name that is already in use replaces the earlier one, after you have seen what it changes. Any other file starts a new spec.
    drop: Drop a workbook or a CSV file here
    release: Let go to add the file
    choose: Choose a file
    send: Send
    formats: xlsx, xls, ods or csv. Several files of one layout can be added together.
    ahead:
      files: See how the columns were understood, and correct any wrong guess.
      levels: Give each parameter its limit, and enter the outages.
      plan: Get the work list, the reports and the work orders.
      what_if: Change an assumption, and see how the dates move.
    tables: Tables
    specs: Specs
    file: File
    read_by: Used by
    equipment: Equipment
    make_spec: Not used yet. Add it
    profile: A profile or other YAML
    errors: "Errors: {count}"
    text: Text
    what_is_a_spec: A spec is a short text file that says what your tables mean. This page writes it for you.
  add:
    title: Add a file
    lead: Check the role above each column against the series on the right. If a role is wrong, change it.
    is_next_version: Is this the next version of a file in use?
    replace: Replace that file
    problems: What could not be read
    sheets: Sheets
    skip: Leave this sheet out
    reset: Undo my changes
    apply: Apply
    role_of: Role of {header}
    as_header: The headers are in this row
    grid_hint: These are the first rows. If the headers are in another row, click that row's number.
    reshaped: After reshaping
    series: Series that are read
    last: "{count:count.reading}; last {value:number} {unit}"
    no_series: None yet. A table needs a column of dates or operating hours, and a column of readings.
    unused: Left unused
    unused_sheet: Sheet “{name}”
    unused_column: Column “{name}”
    unused_rows: Rows {name}
    all_used: Everything is used.
    accept: Continue to the limits
    nothing_saved: Nothing is saved until you have reviewed it.
    unused_file: File “{name}”
    mend: Mend the cells in your spreadsheet and drop the file here again, or change the roles below.
    no_header: No row of headers was found. Click the number of the row that has them.
    repairs: Each row of “{name}” is taken as a repair that restored the node. If it lists inspections, leave it out, or the dates will be too late.
  role:
    label: Tag or name
    date: Date
    meter: Hour meter
    number: Reading
    limit: Limit
    alert: Alert level
    initial: Value when new
    in_service: In service since
    overhaul: Last overhaul
    usage: Hours a year
    other: Not used
  step:
    title: Reshape the sheet, if a row is not one reading
    unpivot: Turn columns into rows
    unpivot_hint: For a sheet with a column for each date, machine or point.
    from: From column
    to: To column
    last: the last
    header: Header row {number} holds
    value: The cells hold
    add: Add a column from a title or a name
    source: Take the value from
    sources:
      file: The file's name
      sheet: The sheet's name
      title: The title above the table
    name: New column
    stack: Put columns under one another
    stack_hint: "For a row with a previous and a current reading: join the two dates, and the two values."
    column: Column {number}
    names:
      date: Date
      tag: Equipment
      point: Point
      direction: Direction
      parameter: Parameter
    fill_down: Let an empty cell repeat the one above
  levels:
    title: Limits
    heading: Limits and outages
    lead: A limit is the value at which a part is no longer fit to run, and it sets the dates. An alert only warns. Fill in the side toward which the value moves with wear.
    spec: Spec
    parameters: Parameters
    parameter: Parameter
    node: Node
    each: each “{column}”
    kind: Kind
    by_unit: by the unit
    unit: Unit
    limit: Limit
    alert: Alert
    min: not below
    max: not above
    ready: Ready profile
    source: where it comes from
    typed: Typed
    from_column: From a column
    needed: needed
    sisters: Learn from the others
    sisters_note: Let items learn from one another's history only if they have one design and one duty.
    ready_note: The ready profiles come from public transcriptions of the standards. Check them against your plant's documents.
    exceptions: "These have exceptions in the spec, which win over this table: {items}."
    no_parameters: This spec has no measured parameters. Its other data are edited as text.
    general: Time and language
    outages: Outages
    latest: The latest record
    measured: From the readings
    unclear: "{file} can be read in two ways."
  key:
    as_of:
      label: Assessed as of
      hint: All dates count from this day.
    time_unit:
      label: Unit of time
      hint: For operating time.
    age:
      label: Meter on that date
      hint: Operating time since new.
    usage_per_year:
      label: Use in a year
      hint: Empty means all the year.
    in_service:
      label: In service since
      hint: Give it if there is no meter.
    language:
      label: Language of the spec
      hint: For reports that the command line makes.
    date_format:
      label: How dates are written
    decimal:
      label: Decimal mark
  ready:
    vibration-large-rigid: Over 300 kW, rigid supports
    vibration-large-flexible: Over 300 kW, flexible supports
    vibration-medium-rigid: 15–300 kW, rigid supports
    vibration-medium-flexible: 15–300 kW, flexible supports
    pump-small: Category I pump up to 200 kW
    pump-large: Category I pump over 200 kW
    insulation-form-wound: Insulation of form-wound coils
    insulation-random-wound: Insulation of random-wound coils
    battery: Capacity of a battery
    transformer-gases: Gas in transformer oil
  outage:
    lead: Each repair goes into the last outage before its date. The budget and the crew hours may stay empty.
    id: Name
    from: First day
    to: Last day
    budget: Budget
    hours: Crew hours
    add: Add an outage
    remove: Remove
  editor:
    lead: "This is the spec as it is written. Indent with spaces. Whatever follows a # is a comment."
    open: Edit as text
    check: Check
    valid: No errors were found.
    to_form: Back to the form
    changed: "{name} has changed on disk, so your text was not taken. It is still below: copy what you need, and open the file again."
  review:
    open: Review and save
    title: Review before saving
    lead: Nothing has been written yet. This is what will change.
    blocked: This cannot be saved until these are mended
    some_fail: You can save, but these will be missing from the plan until they are mended
    why: This change puts work off or loosens a safeguard, so it needs a reason
    still_flagged: Your reason is recorded, but a review with rbm diff will still flag these
    rationale: Rationale
    example: "For example: the maker allows this level on this foundation"
    rationale_hint: It is written into the spec, and the report prints it.
    add_rationale: Add the rationale
    save: Save
    back: Back to editing
    discard: Cancel
    new: new file
    changed: changes
    copied: It will be copied into the folder as it is.
    backup: The earlier version will be kept in the folder {folder}.
    adjust: Adjust {name} to fit
  moves:
    title: How the dates move
    none: No date moves.
    equipment: Equipment
    repair: Repair by
    inspection: Inspect by
    new: new
    gone: removed
    later: "{time} later"
    earlier: "{time} earlier"
  plan:
    title: Plan
    new_data: Add new readings
    save: Save this plan
    never_saved: Save it, and next month's plan will show what changed.
    is_saved: This is the saved plan.
    differs: It is compared with the saved plan.
    saved_unreadable: The saved plan cannot be read, so no changes are shown
    failed: "Some equipment is missing from the plan. Mend:"
    no_outages: No outage lies ahead, so repairs are listed by date alone.
    enter_outages: Enter the outages
    command: "The same plan on the command line, in this folder:"
  download:
    title: "Download:"
    pdf: PDF
    xlsx: Workbook
    csv: Work orders
    ics: Calendar
  item:
    pdf: Report as PDF
    readings: "{name}: readings and forecast"
    chance: Chance of a limit or a failure, if nothing is done
    others: The other nodes
    chance_at_repair: Chance of a limit or failure by then, if not inspected
    whole: The equipment as a whole
  what_if:
    title: What if
    lead: Change a value and press Enter to see how the dates move. Nothing is saved unless you choose to.
    whole: All nodes
    min: lower limit
    max: upper limit
    was: "Now: {value}"
    own: Not for {names}, where it is set separately
    default: default
    more: Other assumptions
    more_nodes: To change a limit, choose its node above.
    for_all: For all the equipment of {name} ({count}), apart from its exceptions
    try: Work it out
    reset: Start again
    present: The dates as they stand
    dates_note: The equipment lasts until the due date with the chance γ. The repair date assumes that the inspections are made.
    to_item: Readings and forecast
  folder: "Folder: {name}"
  cell: "{file}, cell {column}{line}:"
  units:
    hours: hours
    days: days
    months: months
    years: years
