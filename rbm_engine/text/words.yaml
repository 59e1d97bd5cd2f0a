# The words that rbm looks for in tables, in English, Russian and Ukrainian. The last two are model-written.
# Each entry is a list with commas between its words. Case, spaces and punctuation do not count in headers and cells.
# `column` holds a column's other headers, and `column_fallback` those that serve only when it has none of them.
# The entries of `starter` and `quantities` are mostly the beginnings of words. Those of `pattern` are regular expressions.

cells:
  not_excluded: not excluded, included, не исключен, не исключено, не виключено
  failure: >-
    failure, failures, failed, fail, f, fault, broken, отказ, отказы, отказал, отказала, отказало, поломка,
    неисправен, відмова, відмови, відмовив, відмовила, відмовило, несправний
  suspension: >-
    suspension, suspended, susp, s, censored, right censored, survived, working, running, operating, in service, ok,
    no failure, приостановка, приостановлен, приостановлено, цензура, цензурирование, цензурировано, цензурирован,
    цензурированная, цензурированное, работает, в работе, исправен, исправна, исправно, работоспособен, без отказа,
    нет отказа, не отказал, не отказала, не відмовив, не відмовила, в эксплуатации, призупинення, призупинено,
    призупинка, цензурування, цензуровано, цензурований, цензуроване, працює, в роботі, у роботі, справний, справна,
    працездатний, без відмови, в експлуатації
  end: >-
    end, end of observation, конец, окончание, конец наблюдения, окончание наблюдения, кінець, закінчення, завершення,
    кінець спостереження
  start: start, begin, start of observation, начало, начало наблюдения, початок, початок спостереження
  pass: >-
    pass, passed, satisfactory, sat, ok, good, acceptable, accepted, fit, serviceable, no defects, no faults, normal,
    удовлетворительно, удовлетворительный, удовлетворительное, удовл, уд, годен, годна, годно, пригоден, исправен,
    исправна, исправно, работоспособен, норма, в норме, соответствует, пройдено, пройдена, без замечаний,
    замечаний нет, задовільно, задовільний, задовільне, задов, придатний, придатна, придатне, справний, справна,
    працездатний, у нормі, в нормі, відповідає, без зауважень, зауважень немає
  fail: >-
    unsatisfactory, unsat, not satisfactory, not ok, nok, bad, unacceptable, rejected, reject, unfit, defective,
    unserviceable, not passed, неудовлетворительно, неудовлетворительный, неудовлетворительное, неудовл, неуд,
    не годен, не годна, не годно, непригоден, неисправна, неисправно, неработоспособен, брак, не соответствует,
    не пройдено, не пройдена, незадовільно, незадовільний, незадовільне, незадов, непридатний, непридатна, непридатне,
    несправна, непрацездатний, не відповідає
  exact: exact, uncensored, not censored, точно
  planned: >-
    planned, scheduled, preventive, preventative, pm, planned removal, planned replacement, scheduled removal,
    scheduled replacement, preventive replacement, preventive maintenance, planned maintenance, планово, плановая,
    плановый, плановое, плановая замена, плановое снятие, плановый ремонт, по плану, по ресурсу, ппр, планова,
    плановий, планове, планова заміна, планове зняття, плановий ремонт, за планом
  unplanned: >-
    unplanned, unscheduled, corrective, breakdown, unplanned removal, unscheduled removal, авария, аварийная замена,
    внеплановая, внеплановая замена, по отказу, аварія, аварійна заміна, позапланова, позапланова заміна
  rebuild: rebuild, rebuilt, overhaul, overhauled, капремонт, капитальный ремонт, капітальний ремонт, переборка
  left: left, left censored, слева, цензурировано слева, цензура слева, зліва, цензуровано зліва
  right: right, still running, still working, справа, цензурировано справа, цензура справа, цензуровано справа
  interval: interval, interval censored, интервал, интервальное, інтервал, інтервальне
  observation_ended: suspension, censored, приостановка, цензурировано, призупинення
  no: 0, no, n, false, нет, ложь, ні, хибність
  yes: 1, yes, y, true, да, истина, так, істина
  nothing: >-
    n/a, nan, null, none, nil, no data, missing, н/д, нет данных, не измерялось, не измерено, нет замера, немає,
    немає даних, нема даних, не вимірювалось, не вимірювалося, не виміряно
  historian_faults: >-
    i/o timeout, timeout, bad, bad input, bad value, bad data, bad quality, bad total, comm fail, comm failure,
    comm error, scan off, scan timeout, intf shut, pt created, configure, not connect, not connected, arc off-line,
    calc failed, calc off, no result, no sample, no good data, invalid, invalid data, unit down, equip fail, shutdown,
    out of serv, out of service, over range, under range, sensor fault, sensor failure, device failure, offline,
    нет связи, обрыв, обрыв связи, недостоверно, недост, нет сигнала, ошибка связи, отказ датчика, немає зв'язку,
    обрив, недостовірно, немає сигналу, помилка зв'язку, відмова датчика
  stopped: >-
    standby, stopped, stop, off, idle, shutdown, not running, offline, down, outage, reserve, tripped, out of service,
    резерв, в резерве, останов, остановлен, остановлена, стоп, стоит, простой, отключен, отключена, откл, выключен,
    выкл, не работает, в ремонте, ремонт, у резерві, в резерві, зупин, зупинка, зупинено, зупинений, простій,
    вимкнено, вимкнений, вимк, відключено, не працює, у ремонті, в ремонті

column:
  time: >-
    time, times, operating time, running time, run time, operating, running, run, age, meter, hour meter, elapsed,
    elapsed time, mileage, время, время работы, работы, наработка, наработки, пробег, возраст, час, час роботи,
    роботи, напрацювання, наробіток, пробіг, вік
  value: >-
    values, reading, readings, measurement, measured value, значение, значения, показание, показания,
    значение параметра, измеренное значение, значення, показання, значення параметра, виміряне значення
  from: start, starts, begin, start date, начало, дата начала, с, початок, дата початку, з
  to: end, ends, finish, end date, окончание, конец, дата окончания, по, закінчення, кінець, дата закінчення
  outage: id, останов, ппр, зупин, зупинка
  budget: cost limit, funds, бюджет, лимит затрат, смета, ліміт витрат, кошторис
  hours: >-
    crew hours, man hours, labour hours, labor hours, work hours, часы, трудозатраты, человеко-часы, чел-ч, години,
    трудовитрати, людино-години, люд-год
  date: ""
  meter: ""
  mode: >-
    modes, failure mode, mode of failure, cause, failure cause, cause of failure, root cause, mechanism,
    failure mechanism, причина, причина отказа, вид отказа, характер отказа, механизм отказа, причина відмови,
    вид відмови, характер відмови, механізм відмови
  phase: phases, фаза, фазы, фази
  unit: >-
    unit id, unit no, unit number, equipment, equipment id, machine, asset, serial, serial number, агрегат,
    номер агрегата, № агрегата, оборудование, объект, изделие, экземпляр, заводской номер, зав №, аналог, блок,
    энергоблок, номер агрегату, № агрегату, обладнання, об'єкт, виріб, екземпляр, заводський номер, енергоблок
  kind: вид, вид ремонта, вид работ, вид то, тип ремонта, вид ремонту, вид робіт, тип ремонту
  id: expert, group, эксперт, группа, идентификатор, експерт, група, ідентифікатор
  t1: нижняя оценка, нижня оцінка
  t2: верхняя оценка, верхня оцінка
  weight: weights, вес, весовой коэффициент, вага, ваговий коефіцієнт
  status: status, state, outcome, статус, состояние, исход, стан
  event: event, event type, событие, тип события, вид события, подія, тип події, вид події
  time_from: время от, время с, наработка от, начало интервала, час від, час з, напрацювання від, початок інтервалу
  time_to: время до, время по, наработка до, конец интервала, час до, напрацювання до, кінець інтервалу
  count: counts, cnt, quantity, qty, frequency, freq, количество, кол-во, кол, число, кількість, к-сть, к-ть
  entry: entry time, entry age, вход, начало наблюдения, вхід, початок спостереження
  excluded: >-
    exclude, exclusion, исключено, исключен, исключена, исключить, исключение, причина исключения, виключено,
    виключений, виключити, виключення, вилучено, причина виключення
  stress: stress level, нагрузка, уровень нагрузки, навантаження, рівень навантаження
  assigned_life: назначенный ресурс, призначений ресурс
  units: >-
    number of units, единиц, изделий, число изделий, количество изделий, число единиц, количество единиц, одиниць,
    виробів, кількість виробів, кількість одиниць
  exposure: total time, суммарная наработка, общая наработка, сумарне напрацювання, сумарний наробіток
  failures: >-
    number of failures, removals, отказы, отказов, число отказов, количество отказов, досрочные съемы, відмови,
    відмов, кількість відмов, число відмов
  installed: >-
    install, installation, install date, installed date, installation date, date installed, installed on, fitted,
    date fitted, fitted on, date in, in service date, date of installation, commissioned, установлен, установлено,
    установка, монтаж, дата установки, дата монтажа, дата ввода, дата ввода в эксплуатацию, встановлено, встановлення,
    дата встановлення, дата монтажу, дата введення
  removed: >-
    removal, removal date, removed date, date removed, removed on, date out, date of removal, replaced, replaced on,
    replacement date, date replaced, снят, снято, снятие, демонтаж, дата снятия, дата демонтажа, дата замены, знято,
    зняття, дата зняття, дата демонтажу, дата заміни
  inspected: >-
    number inspected, no inspected, n inspected, units inspected, tested, number tested, examined, checked, осмотрено,
    проверено, обследовано, испытано, оглянуто, перевірено, обстежено, випробувано
  failed: >-
    failures, number failed, no failed, n failed, units failed, cracked, number cracked, defective, rejected,
    отказало, отказов, отказы, дефектных, забраковано, с дефектами, відмовило, відмов, відмови, дефектних
  result: >-
    results, verdict, outcome, результат, итог, заключение, результат проверки, результат осмотра, висновок, підсумок,
    результат перевірки, результат огляду

column_fallback:
  time: >-
    t, life, lifetime, time to failure, failure time, наработка до отказа, наработка на отказ, время отказа,
    напрацювання до відмови, напрацювання на відмову, наробіток до відмови, час відмови
  value: val, result, результат, величина, замер, измерение, замір, вимір, вимірювання
  from: date, дата
  to: ""
  outage: name, название, наименование, ремонт, назва, найменування
  budget: ""
  hours: ""
  date: ""
  meter: ""
  mode: ""
  phase: ""
  unit: units, id, sister, item, system, pump, насос, единица, номер, одиниця
  kind: type, work, тип, ремонт, работа, робота
  id: name, имя, фио, название, наименование, код, ім'я, піб, назва, найменування
  t1: min, from, lower, от, мин, минимум, від, мінімум
  t2: max, to, upper, до, макс, максимум
  weight: ""
  status: >-
    event, event type, событие, тип события, вид события, подія, тип події, вид події, failed, failure, censored,
    censoring, результат, отказ, цензурирование, відмова, цензурування
  event: >-
    status, state, outcome, статус, состояние, исход, стан, failed, failure, censored, censoring, результат, отказ,
    цензурирование, відмова, цензурування
  time_from: from, lower, left, от, від
  time_to: to, upper, right, до
  count: ""
  entry: ""
  excluded: ""
  stress: ""
  assigned_life: ресурс
  units: count, количество, кол-во, единицы, кількість, одиниці
  exposure: time, hours, operating time, наработка, напрацювання, наробіток
  failures: ""
  installed: start date, дата начала, дата початку
  removed: end date, дата окончания, дата закінчення
  inspected: ""
  failed: ""
  result: status, state, condition, pass fail, статус, состояние, оценка, стан, оцінка

dates_of_rows:
  sampling: sample, sampled, sampling, collected, collection, taken, drawn, отбора, відбору
  after_sampling: >-
    received, receipt, reported, report, analysed, analyzed, analysis, tested, test, поступления, получения, анализа,
    испытания, выдачи, протокола, надходження, отримання, аналізу, випробування, видачі, протоколу
  other_dates: >-
    next, due, planned, plan, scheduled, target, basic, previous, install, installed, installation, created, entered,
    export, print, report, expiry, calibration, manufacture, следующего, следующей, плановая, план, установки, ввода,
    создания, выгрузки, поверки, изготовления, наступного, наступної, планова, встановлення, введення, створення,
    повірки
  earlier: previous, prev, prior, former, предыдущ, прошл, попередн, минул
  run_flags: running, run, operating
  work_done: >-
    completed, completed on, finished, finish, actual finish, done, end, start, выполнено, окончание, виконано,
    закінчення

headers:
  date_parts: year, month, day, hour, min, s, d, y, h, год, месяц, день, рік, місяць, година, мин
  date_headers: >-
    date, dates, datetime, date and time, timestamp, reading date, measurement date, inspection date, repair date,
    check date, test date, дата проверки, дата осмотра, дата перевірки, дата огляду, maintenance date, дата,
    дата время, дата и время, дата замера, дата измерения, дата контроля, дата ремонта, дата то, дата проведения,
    метка времени, дата час, дата і час, дата та час, дата й час, дата заміру, дата вимірювання, дата виміру,
    дата контролю, дата ремонту, дата проведення, мітка часу
  clock_headers: time, time of day, clock, время, время суток, время замера, время измерения, час, час заміру
  measure_headers: >-
    unit, units, uom, time unit, unit of measure, ед, ед изм, единица, единицы, единица измерения, размерность, од,
    од вим, одиниця, одиниці, одиниця виміру, одиниця вимірювання, одиниці виміру, одиниці вимірювання,
    units of measure, unit of measurement, measure unit, measure unit id, measurement unit, meas unit, eng unit,
    eng units, engineering unit, engineering units, egu, units abbreviation, value unit, value units, result unit,
    result units, reading unit, reading units, еи, единицы измерения, ед измерения, од виміру
  note_headers: note, notes, comment, comments, remark, remarks, примечание, комментарий, примітка, коментар
  cancelled_headers: >-
    cancelled, canceled, reversed, deleted, void, deletion flag, deletion mark, marked for deletion, отменен,
    отменено, сторно, удален, пометка удаления, помечен на удаление, скасовано, видалено, позначка видалення,
    позначка вилучення
  equipment_words: >-
    device id, pump, motor, turbine, generator, transformer, compressor, fan, engine, breaker, valve, vessel, tank,
    boiler, equip, eq, eqpt, asset tag, equipment tag, kks, functional location, func loc, floc, насос, двигатель,
    турбина, генератор, трансформатор, компрессор, машина, выключатель, оборудования, агрегата, насоса,
    трансформатора, машины, объекта, единица оборудования, техническое место, инвентарный номер, инв,
    диспетчерское наименование, двигун, турбіна, вимикач, агрегату, об'єкта, технічне місце, інвентарний номер,
    functional loc, funct location, tplnr, equnr, объект ремонта, объект эксплуатации, техместо, об'єкт ремонту
  point_words: >-
    parameter, param, tag, tagname, sensor, channel, signal, point, variable, node, cml, tml, measurement location,
    test point, параметр, оптс, показатель, тег, датчик, канал, сигнал, точка, точки, место замера, место измерения,
    узел, показник, місце заміру, місце вимірювання, вузол
  place_words: >-
    location, position, pos, direction, axis, bearing, spot, item, component, comp, part, assembly, station, line,
    loop, circuit, section, место, позиция, направление, подшипник, опора, участок, сечение, компонент, деталь,
    элемент, місце, позиція, напрямок, підшипник, ділянка, переріз, елемент
  naming_words: >-
    id, no, nr, num, number, name, code, ref, of, measurement, measuring, monitoring, inspection, sample, pi, номер,
    имя, код, наименование, название, назва, замера, измерения, контроля, контрольная, отбора, заміру, вимірювання,
    контролю
  date_words: date, datetime, timestamp, дата
  year_words: year, yr, год, рік

historian:
  quality: quality, qual, q, qc, validity, качество, достоверность, якість, достовірність
  about_data: >-
    data, signal, opc, tag, value, point, code, flag, is, percent, pct, данных, сигнала, код, даних, сигналу
  yes_is_good: good, valid, достоверно, достовірно
  quality_codes: q, qc
  yes_is_bad: bad, invalid, недостоверно, недостовірно
  yes_is_doubted: questionable, suspect, substituted
  running: >-
    running, run, online, on, service, speed, rpm, load, работе, работа, работает, обороты, нагрузка, роботі, робота,
    працює, оберти, навантаження, mw, мвт, мощность, потужність
  state: status, state, статус, состояние, стан
  good: good, ok, normal, valid, хорошее, хорошо, норма, достоверно, добра, добре, достовірно
  bad: bad, poor, error, fault, failed, плохое, плохо, ошибка, погана, погано, помилка
  uncertain: >-
    uncertain, questionable, suspect, stale, substituted, сомнительное, неопределенное, сумнівна, невизначена

misspelt:
  near_weight: w, wt
  near_count: n, num, number, weight, шт, штук
  look_like_count: country, counter, account, height, качество

mixed_series:
  harmless_headers: >-
    by, crew, team, shift, operator, inspector, technician, analyst, engineer, user, contractor, lab, laboratory,
    instrument, gauge, trial, repeat, replicate, attempt, alarm, alert, severity, condition, grade, verdict, quality,
    бригада, смена, исполнитель, оператор, фио, лаборатория, прибор, повтор, оценка, заключение, качество, зміна,
    виконавець, піб, лабораторія, прилад, оцінка, висновок, якість
  harmless_cells: >-
    ok, good, normal, alert, alarm, warning, danger, high, low, pass, fail, bad, before, after, as found, as left,
    before repair, after repair, норма, тревога, предупреждение, до, после, до ремонта, после ремонта, тривога,
    попередження, після, до ремонту, після ремонту
  zone: zone, зона
  vibration_zones: a, b, c, d, a/b, b/c, c/d
  conditions: temp, temperature, ambient, humidity, load, температура, нагрузка, навантаження

month:
  1: january, январь, января, січень, січня
  2: february, февраль, февраля, лютий, лютого
  3: march, март, марта, березень, березня
  4: april, апрель, апреля, квітень, квітня
  5: may, май, мая, травень, травня
  6: june, июнь, июня, червень, червня
  7: july, июль, июля, липень, липня
  8: august, август, августа, серпень, серпня
  9: september, сентябрь, сентября, вересень, вересня
  10: october, октябрь, октября, жовтень, жовтня
  11: november, ноябрь, ноября, листопад, листопада
  12: december, декабрь, декабря, грудень, грудня

multiple:
  1000: >-
    thousand, thousands, ths, k, тыс, тысяч, тысячи, тысячах, тис, тисяч, тисячі, тисячах, 1000, 1000s, 10³, 10^3, 1e3
  100: hundred, hundreds, сотни, сотен, сотні
  1000000: million, millions, mln, млн, 10⁶, 10^6, 1e6

other_machines:
  no_equipment: >-
    order, wo, wonum, aufnr, crew, team, shift, contractor, by, center, centre, priority, duration, cost, qty,
    quantity, count, year, week, rev, type, code, заказ, наряд, бригада, смена, тип, код, замовлення, зміна
  document: >-
    document, doc, notification, ticket, permit, request, report, invoice, job, task, outage, campaign, акт, акта,
    акту, документ, документа, заявка, заявки, заказа, наряда, наряду, сообщение, протокол, протокола, ремонт

other_time_unit:
  seconds: s, sec, secs, second, seconds, с, сек, секунды, секунд, секунди
  minutes: min, mins, minute, minutes, мин, минуты, минут, хв, хвилини, хвилин
  weeks: wk, wks, week, weeks, нед, недели, недель, тиж, тижні, тижнів
  km: km, kilometres, kilometers, км, километры, километров, кілометри, кілометрів
  miles: mi, mile, miles, мили, миль
  cycles: cycle, cycles, cyc, цикл, циклы, циклов, циклах, цикли, циклів
  starts: start, starts, пуски, пусков, пусків
  revolutions: rev, revs, revolutions, об, обороты, оборотов, оберти, обертів

quantities:
  running_names: >-
    vib, velocity, accel, displacement, temp, flow, pressure, head, current, power, speed, efficien, noise, вибр,
    вібр, темп, расход, витрат, подач, давлен, тиск, напор, напір, ток, струм, мощн, потужн, кпд, ккд, шум
  standstill_names: >-
    thick, wall, clearance, gap, crack, diameter, depth, insulation, resistance, capacity, sf, толщ, товщ, стенк,
    стінк, зазор, трещ, тріщ, диаметр, діаметр, глубин, глибин, изоляц, ізоляц, сопротивл, опір, емкост, ємніст,
    элегаз, елегаз

record_headers:
  starts: start, begin, from, start time, начало, початок
  ends: end, stop, finish, to, end time, time2, конец, окончание, кінець

starter:
  alert: alert, alarm, warning, предупр, тревог, сигнализ, попередж, тривог, сигналіз
  limit: >-
    limit, tmin, tmax, allow, permiss, retire, required, trip, danger, reject, предел, допуст, отбрак, браков, гранич,
    межа, відбрак, бракув, аварий, аварій, норм, norm, criteri, threshold, порог, поріг
  initial: nominal, tnom, initial, baseline, original, номинал, исходн, начальн, номінал, початков
  in_service: >-
    commission, install, in service, date in service, put in service, service start, service since, start-up, ввод,
    установк, пуск, введен, встановл
  work: maint, repair, overhaul, replac, workorder, ремонт, капремонт, замен, замін, обслуж, обслуг, тоир
  not_now: next, due, plan, target, sched, print, export, следующ, план, наступн
  counters: no, n, nr, num, number, id, row, code, cost, wo, batch, заказ, наряд, пп, номер, код, стоимость, вартість
  bare_counters: index, order
  codes: status, state, flag, error, fault, event, alarm, mode, severity, priority, статус, состояние, ошибка, стан
  worked_out: remaining, duration, corrosion, остаточный, длительность, коррозии, залишковий, тривалість, корозії
  describing: >-
    rated, design, nameplate, size, diam, od, nps, schedule, length, power, speed, rpm, year, elevation, паспорт,
    расчет, розрахун, диаметр, діаметр, длина, довжина, мощност, потужніст, оборот, оберт, год, рік
  parameter: >-
    parameter, param, variable, quantity, measurement, gas, test, analyte, property, параметр, показатель, величина,
    газ, наименование показателя, показник, найменування показника
  parts: tube, cell, jar, blade, weld, elbow, труба, трубы, банка, лопатка, стык, гиб, труби, стик, згин
  positions: >-
    direction, dir, axis, position, pos, row, column, col, elevation, elev, clock, orientation, направление, ось, ряд,
    отметка, позиция, напрямок, вісь, позначка, позиція
  directions: >-
    h, v, a, x, y, z, n, e, s, w, hor, horiz, vert, ax, horizontal, vertical, axial, top, bottom, left, right, в, г,
    п, о, верт, гор, гориз, попер, ос, осев, вертикальная, горизонтальная, поперечная, осевая, вертикальна,
    горизонтальна, поперечна, осьова
  order: >-
    current, latest, last, present, initial, first, second, baseline, new, old, текущ, последн, перв, исходн, поточн,
    останн, перш
  of_meter: total, engine, machine, unit, equipment, cumulative, service, fired, общие, всего, загальні
  campaigns: rfo, ro, to, ппр, кр, тр, ср, то, ут, ut, q
  thickness: thick, thk, wall, tmin, толщ, стенк, товщ, стінк
  vibration: vib, вибр, вібр
  insulation: insul, megger, изоляц, ізоляц
  rising: loss, thinning, wear, temp, vib, утонен, потер, износ, темп, вибр, стоншен, втрат, знос, вібр
  contacts: contact, контакт, переходн, перехідн
  name: name, description, title, наименование, название, описание, назва, найменування, опис
  tag: tag, tagname, тег
  equipment: tag, tagname, id, тег, обозначение, позначення
  no_key: uom, inspector, operator, technician, by, quality, method, исполнитель, контролер, виконавець
  lower_side: min, tmin, low, мин, мін, ниж
  upper_side: max, tmax, high, upper, макс, верх
  falling: >-
    thick, thk, wall, insul, capacity, effici, breakdown, bdv, dielectric, flash, interfacial, ift, tbn, rpvot, толщ,
    стенк, товщ, стінк, изоляц, ізоляц, емкост, ємн, пробивн, вспышк, спалах, кпд, ккд
  finished: finish, actfinish, complet, end, done, оконч, выполн, заверш, закінч, викон

subjects:
  of_one_node: node, tag, узел, вузол

survey_headers:
  derived: >-
    rate, loss, remaining, life, next, due, forecast, change, скорость, потеря, утонение, прогноз, швидкість, втрата
  latest: latest, last, current, now, последний, текущий, останній, поточний
  year_marks: г, р, год, рік

time_unit:
  hours: >-
    h, hr, hrs, hour, hours, ч, час, часа, часов, часы, часах, моточас, моточасы, моточасов, моточасах, мч, м/ч,
    година, години, годин, годинах, мотогодини, мотогодин, мотогод
  days: d, day, days, д, дн, день, дня, дней, дни, днях, сут, сутки, суток, сутках, дні, днів, доба, доби, діб, добах
  months: >-
    mo, mos, mon, mth, mths, month, months, мес, месяц, месяца, месяцев, месяцы, месяцах, міс, місяць, місяця, місяці,
    місяців, місяцях
  years: y, yr, yrs, year, years, г, год, года, годы, годах, лет, р, рік, року, роки, років, роках

times:
  harmless_remarks: >-
    mm, mm:ss, h:mm, hh:mm, h:mm:ss, hh:mm:ss, мм, ч:мм, чч:мм, total, meter, operating, всего, общая, суммарная,
    по счетчику, всього, за лічильником
  still_installed: in service, running, still running, working, в работе, работает, в эксплуатации, в роботі, працює

unread:
  no_count: >-
    id, serial, sn, code, order, year, month, day, cost, price, temp, temperature, load, stress, voltage, pressure,
    speed, unit, machine, plant, site, line, item, row, index, mode, model, type, заводской, инвентарный, код, год,
    стоимость, температура, нагрузка, блок, агрегат, рік, вартість, навантаження, пп
  date_parts: month, day, месяц, день, місяць
  failure_counts: failed, failures, отказов, відмов

value_headers:
  neutral: >-
    measured, actual, overall, wall, reading, value, result, level, concentration, content, gas, dissolved, hydrogen,
    methane, acetylene, ethylene, ethane, измеренная, фактическая, общая, стенки, значение, уровень, концентрация,
    содержание, водород, метан, ацетилен, этилен, этан, виміряна, фактична, стінки, значення, рівень, концентрація,
    вміст, водень, етилен, етан

values:
  not_detected: >-
    nd, not detected, non detect, none detected, bdl, lod, loq, dl, mdl, below detection, below detection limit,
    below lod, absent, отс, отсут, отсутствует, отсутствие, не обнаружено, не обн, н/о, нпо, відс, відсутній,
    відсутня, відсутнє, відсутність, не виявлено
  trace: trace, traces, tr, следы, след, сл, сліди
  rise: rise, delta, difference, differential, dt, перегрев, превышение, разность, перегрів, різниця
  remarks: >-
    de, nde, ib, ob, inboard, outboard, horizontal, vertical, axial, radial, h, v, a, x, y, z, ut, avg, average, mean,
    max, min, overall, total, raw, actual, measured, lab, value, pv, left, right, inner, outer, top, bottom, верт,
    гор, гориз, ос, осевая, в, г, о, п, макс, мин, мін, ср, сред, факт, узк

work_orders:
  cancelled_codes: >-
    can, canc, cncl, dlfl, dlt, ncmp, rejected, deleted, withdrawn, отклонен, удален, відхилено, duplicate, дубликат,
    дублікат, мтку
  not_done: >-
    open, new, created, crtd, rel, released, planned, scheduled, approved, appr, wappr, wmatl, wsch, inprg,
    in progress, pending, waiting, on hold, deferred, postponed, draft, requested, not done, not completed,
    not started, incomplete, открыт, создан, план, запланирован, запланировано, в работе, выполняется, отложен,
    отложено, перенесен, не выполнен, не выполнено, не выполнена, відкрито, створено, заплановано, в роботі, у роботі,
    виконується, відкладено, перенесено, не виконано, откр, дебл
  done: >-
    done, complete, completed, comp, closed, close, clsd, teco, cnf, finished, confirmed, executed, performed,
    выполнен, выполнено, выполнена, закрыт, закрыто, закрыта, завершен, завершено, завершена, проведен, виконано,
    виконаний, закрито, закритий, завершений, проведено, тзкр, пдтв, закр
  ended: complet, finish, actfinish, closed, выполнен, окончан, завершен, виконан, закінчен
  negations: not, no, не, без
  status: status, state, stat, статус, состояние, стан
  description: >-
    description, desc, text, task, activity, action, job, work, summary, type, worktype, ktext, описание, содержание,
    работ, работы, работа, текст, опис, зміст, робіт, роботи, робота

# A pattern's lines are joined with nothing between them.
pattern:
  looks: |-
    \binsp\b|inspect|check|test|survey|measur|осмотр|огляд|провер|перевір|контрол|испыт|випроб|замер|замір|диагн
    |діагн|sampl|analys|monitor|calibrat|lubricat|greas|walkdown|\bпроб[аиуы]?\b|анализ|аналіз|обход|обхід|обследов
    |обстеж|смазк|змащ
  level: |-
    (?:(?P<max><=?|≤|max\.?|up to|не более|не выше|до|не більше|не вище)|(?P<min>>=?|≥|min\.?|not less than|at least
    |не менее|не ниже|от|не менше|не нижче|від))?\s*(?:(?P<low>\d[\d.,]*)\s*(?:[-–—…÷]|\.\.\.?|to|до)\s*)?
    (?P<number>[+−-]?\d[\d.,]*)(?:\s*[^\d\s].{0,15})?
  line_to_sign: |-
    ____|^\((?:signature|подпись|підпис)\)$
  signature: |-
    ^(?:signature|signed|(?:checked|approved|prepared|measured|inspected|reviewed|performed) by)\b
    |^(?:(?:измерения|замеры|контроль|главный|вимірювання|заміри|головний) )?(?:подпись|підпис
    |выполнил|проверил|составил|утвердил|виконав|перевірив|склав|затвердив|начальник|инженер|інженер)[аи]?\b
  restores: |-
    overhaul|repair|replac|renew|restor|rebuil|ремонт|замен|замін|восстан|віднов
  bound: |-
    (?:(?P<below><=?|≤|less than|below|менее|меньше|менше|ниже|нижче)|>=?|≥|more than|above|более|больше|більше
    |понад)\s*(?P<number>[0-9.,].*)
  about_time: |-
    (?:time|life|lives|время|наработ|ресурс|час|напрацюв|наробіт).{0,200}(?:[,(\[:]| in | [ву] )\D{1,20}$
  cancelled: |-
    \bcancel|^void(?:ed)?$|\bотмен[её]н|\bотмена\b|аннулир|скасов|анульов|відмін[еа]
  put_off: |-
    postpon|deferred|not (?:done|performed|required)|отложен|перенес[её]н|не выполн|відклад|не викон
  phase: |-
    (?:phase|ph|фаза|фазы|фази|ф)?[ ._-]*([abcабвс]|l[123])|(?:phase|фаза)[ ._-]*(\w{1,3})
  prefixed: |-
    (kilo|mega|кило|кіло|мега|k)(.+)
  ukrainian: |-
    [іїєґ]|ння\b|\bстан\b|\bвага\b
  russian: |-
    [ыэъё]|ние\b|наработ|время|отказ|колич
  totals: |-
    (?:(?:grand|sub)[ -]?)?(?:totals?|sum|average|avg|mean|ито?го?|всего|сумма|среднее(?: значение)?|общий итог
    |разом|всього|усього|підсумок|сума|середнє(?: значення)?|σ)(?:[ :.=]*|[ :]+(?:по|за|for|of|\d+)\b.*)
  weekday: |-
    ^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс|нд|понедельник|вторник|среда|четверг|пятница
    |суббота|воскресенье|понеділок|вівторок|середа|четвер|п.ятниця|субота|неділя)[.,]*[ ]
  year_word: |-
    (?<=[0-9]) ?(?:г|р|года|року)\.?$
