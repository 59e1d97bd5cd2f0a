"""Every kind of table and every column, each declared once. The Russian and Ukrainian headers are model-written.

To add a column, declare it in `COLUMNS` and list it in its table's entry of `SHAPES`. The readers, the messages and
the JSON Schema all follow from those two.
"""

from dataclasses import dataclass
from typing import Literal

from rbm_engine.tables.words import key, keys, tokens

Kind = Literal["readings", "analogues", "maintenance", "checks", "experts", "records", "groups", "events", "outages"]


@dataclass(frozen=True)
class Shape:
    """A table's columns. `dates` says that its moments may be dates."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    dates: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return self.required + self.optional


@dataclass(frozen=True)
class Declared:
    """What a column's cells hold, and its other headers. `fallbacks` serve only when no header is one of `headers`.

    A `moment` is a meter value or a date, a `word` is one of `words.OUTCOMES`, and a `name` tells series apart.
    """

    holds: Literal["moment", "duration", "number", "word", "name", "reason", "text"]
    headers: str
    fallbacks: str = ""


SHAPES: dict[str, Shape] = {
    "readings": Shape(("time", "value"), ("phase",), dates=True),
    "analogues": Shape(("unit", "time", "value"), dates=True),
    "maintenance": Shape(("time",), ("kind",), dates=True),
    "checks": Shape(("time", "result"), dates=True),
    "experts": Shape(("t1", "t2"), ("id", "weight")),
    "records": Shape(
        ("time", "status"),
        ("time_from", "time_to", "count", "entry", "excluded", "installed", "removed", "inspected", "failed", "stress"),
    ),
    "groups": Shape(("exposure", "failures"), ("id", "assigned_life", "units")),
    "events": Shape(("unit", "time", "event"), ("count",), dates=True),
    "outages": Shape(("from",), ("to", "outage"), dates=True),
}

DATE_HEADERS = keys(
    "date, dates, datetime, date and time, timestamp, reading date, measurement date, inspection date, repair date,"
    "check date, test date, дата проверки, дата осмотра, дата перевірки, дата огляду,"
    "maintenance date, дата, дата время, дата и время, дата замера, дата измерения, дата контроля, дата ремонта,"
    "дата то, дата проведения, метка времени, дата час, дата і час, дата та час, дата й час, дата заміру,"
    "дата вимірювання, дата виміру, дата контролю, дата ремонту, дата проведення, мітка часу"
)
CLOCK_HEADERS = keys("time, time of day, clock, время, время суток, время замера, время измерения, час, час заміру")
_METER = (
    "time, times, operating time, running time, run time, operating, running, run, age, meter, hour meter, elapsed,"
    "elapsed time, mileage, время, время работы, работы, наработка, наработки, пробег, возраст, час, час роботи,"
    "роботи, напрацювання, наробіток, пробіг, вік"
)
_EQUIPMENT = (
    "unit id, unit no, unit number, equipment, equipment id, machine, asset, serial, serial number, агрегат,"
    "номер агрегата, № агрегата, оборудование, объект, изделие, экземпляр, заводской номер, зав №, аналог, блок,"
    "энергоблок, номер агрегату, № агрегату, обладнання, об'єкт, виріб, екземпляр, заводський номер, енергоблок"
)
_STATUS = "status, state, outcome, статус, состояние, исход, стан"
_EVENT = "event, event type, событие, тип события, вид события, подія, тип події, вид події"
_CODED = "failed, failure, censored, censoring, результат, отказ, цензурирование, відмова, цензурування"

COLUMNS = {
    "time": Declared(
        "moment",
        _METER,
        "t, life, lifetime, time to failure, failure time, наработка до отказа, наработка на отказ, время отказа,"
        "напрацювання до відмови, напрацювання на відмову, наробіток до відмови, час відмови",
    ),
    "value": Declared(
        "number",
        "values, reading, readings, measurement, measured value, значение, значения, показание, показания,"
        "значение параметра, измеренное значение, значення, показання, значення параметра, виміряне значення",
        "val, result, результат, величина, замер, измерение, замір, вимір, вимірювання",
    ),
    "from": Declared(
        "moment", "start, starts, begin, start date, начало, дата начала, с, початок, дата початку, з", "date, дата"
    ),
    "to": Declared(
        "moment",
        "end, ends, finish, end date, окончание, конец, дата окончания, по, закінчення, кінець, дата закінчення",
    ),
    "outage": Declared(
        "text", "id, останов, ппр, зупин, зупинка", "name, название, наименование, ремонт, назва, найменування"
    ),
    "phase": Declared("name", "phases, фаза, фазы, фази"),
    "unit": Declared("name", _EQUIPMENT, "units, id, sister, item, system, pump, насос, единица, номер, одиниця"),
    "kind": Declared(
        "text",
        "вид, вид ремонта, вид работ, вид то, тип ремонта, вид ремонту, вид робіт, тип ремонту",
        "type, work, тип, ремонт, работа, робота",
    ),
    "id": Declared(
        "text",
        "expert, group, эксперт, группа, идентификатор, експерт, група, ідентифікатор",
        "name, имя, фио, название, наименование, код, ім'я, піб, назва, найменування",
    ),
    "t1": Declared("duration", "нижняя оценка, нижня оцінка", "min, from, lower, от, мин, минимум, від, мінімум"),
    "t2": Declared("duration", "верхняя оценка, верхня оцінка", "max, to, upper, до, макс, максимум"),
    "weight": Declared("number", "weights, вес, весовой коэффициент, вага, ваговий коефіцієнт"),
    "status": Declared("word", _STATUS, f"{_EVENT},{_CODED}"),
    "event": Declared("word", _EVENT, f"{_STATUS},{_CODED}"),
    "time_from": Declared(
        "duration",
        "время от, время с, наработка от, начало интервала, час від, час з, напрацювання від, початок інтервалу",
        "from, lower, left, от, від",
    ),
    "time_to": Declared(
        "duration",
        "время до, время по, наработка до, конец интервала, час до, напрацювання до, кінець інтервалу",
        "to, upper, right, до",
    ),
    "count": Declared(
        "number", "counts, cnt, quantity, qty, frequency, freq, количество, кол-во, кол, число, кількість, к-сть, к-ть"
    ),
    "entry": Declared("duration", "entry time, entry age, вход, начало наблюдения, вхід, початок спостереження"),
    "excluded": Declared(
        "reason",
        "exclude, exclusion, исключено, исключен, исключена, исключить, исключение, причина исключения,"
        "виключено, виключений, виключити, виключення, вилучено, причина виключення",
    ),
    "stress": Declared("number", "stress level, нагрузка, уровень нагрузки, навантаження, рівень навантаження"),
    "assigned_life": Declared("duration", "назначенный ресурс, призначений ресурс", "ресурс"),
    "units": Declared(
        "number",
        "number of units, единиц, изделий, число изделий, количество изделий, число единиц, количество единиц,"
        "одиниць, виробів, кількість виробів, кількість одиниць",
        "count, количество, кол-во, единицы, кількість, одиниці",
    ),
    "exposure": Declared(
        "duration",
        "total time, суммарная наработка, общая наработка, сумарне напрацювання, сумарний наробіток",
        "time, hours, operating time, наработка, напрацювання, наробіток",
    ),
    "failures": Declared(
        "number",
        "number of failures, removals, отказы, отказов, число отказов, количество отказов, досрочные съемы,"
        "відмови, відмов, кількість відмов, число відмов",
    ),
    "installed": Declared(
        "moment",
        "install, installation, install date, installed date, installation date, date installed, installed on, fitted,"
        "date fitted, fitted on, date in, in service date, date of installation, commissioned, установлен,"
        "установлено, установка, монтаж, дата установки, дата монтажа, дата ввода, дата ввода в эксплуатацию,"
        "встановлено, встановлення, дата встановлення, дата монтажу, дата введення",
        "start date, дата начала, дата початку",
    ),
    "removed": Declared(
        "moment",
        "removal, removal date, removed date, date removed, removed on, date out, date of removal, replaced,"
        "replaced on, replacement date, date replaced, снят, снято, снятие, демонтаж, дата снятия, дата демонтажа,"
        "дата замены, знято, зняття, дата зняття, дата демонтажу, дата заміни",
        "end date, дата окончания, дата закінчення",
    ),
    "inspected": Declared(
        "number",
        "number inspected, no inspected, n inspected, units inspected, tested, number tested, examined, checked,"
        "осмотрено, проверено, обследовано, испытано, оглянуто, перевірено, обстежено, випробувано",
    ),
    "failed": Declared(
        "number",
        "failures, number failed, no failed, n failed, units failed, cracked, number cracked, defective, rejected,"
        "отказало, отказов, отказы, дефектных, забраковано, с дефектами, відмовило, відмов, відмови, дефектних",
    ),
    "result": Declared(
        "word",
        "results, verdict, outcome, результат, итог, заключение, результат проверки, результат осмотра, висновок,"
        "підсумок, результат перевірки, результат огляду",
        "status, state, condition, pass fail, статус, состояние, оценка, стан, оцінка",
    ),
}

HEADERS = {name: (keys(f"{name},{each.headers}"), keys(each.fallbacks) - {""}) for name, each in COLUMNS.items()}
DATED = frozenset(name for name, each in COLUMNS.items() if each.holds == "moment")
TIMES = DATED | {name for name, each in COLUMNS.items() if each.holds == "duration"}
NUMBERS = TIMES | {name for name, each in COLUMNS.items() if each.holds == "number"}

MEASURE_HEADERS = keys(
    "unit, units, uom, time unit, unit of measure, ед, ед изм, единица, единицы, единица измерения, размерность,"
    "од, од вим, одиниця, одиниці, одиниця виміру, одиниця вимірювання, одиниці виміру, одиниці вимірювання,"
    "units of measure, unit of measurement, measure unit, measure unit id, measurement unit, meas unit, eng unit,"
    "eng units, engineering unit, engineering units, egu, units abbreviation, value unit, value units, result unit,"
    "result units, reading unit, reading units, еи, единицы измерения, ед измерения, од виміру"
)

NOTE_HEADERS = keys("note, notes, comment, comments, remark, remarks, примечание, комментарий, примітка, коментар")
# A tick under one of these disowns its row.
CANCELLED_HEADERS = keys(
    "cancelled, canceled, reversed, deleted, void, deletion flag, deletion mark, marked for deletion, отменен,"
    "отменено, сторно, удален, пометка удаления, помечен на удаление, скасовано, видалено, позначка видалення,"
    "позначка вилучення"
)

# Columns whose cells say what a row is about. Rows about different things must not run into one series.
EQUIPMENT_WORDS = HEADERS["unit"][0] | keys(
    "device id, pump, motor, turbine, generator, transformer, compressor, fan, engine, breaker, valve, vessel, tank,"
    "boiler, equip, eq, eqpt, asset tag, equipment tag, kks, functional location, func loc, floc, насос, двигатель,"
    "турбина, генератор, трансформатор, компрессор, машина, выключатель, оборудования, агрегата, насоса,"
    "трансформатора, машины, объекта, единица оборудования, техническое место, инвентарный номер, инв,"
    "диспетчерское наименование, двигун, турбіна, вимикач, агрегату, об'єкта, технічне місце, інвентарний номер,"
    "functional loc, funct location, tplnr, equnr, объект ремонта, объект эксплуатации, техместо, об'єкт ремонту"
)
POINT_WORDS = keys(
    "parameter, param, tag, tagname, sensor, channel, signal, point, variable, node, cml, tml, measurement location,"
    "test point, параметр, оптс, показатель, тег, датчик, канал, сигнал, точка, точки, место замера, место измерения,"
    "узел, показник, місце заміру, місце вимірювання, вузол"
)
# These often name a point, and sometimes something harmless, such as where a repair was made.
PLACE_WORDS = keys(
    "location, position, pos, direction, axis, bearing, spot, item, component, comp, part, assembly, station,"
    "line, loop, circuit, section, место, позиция, направление, подшипник, опора, участок, сечение, компонент, деталь,"
    "элемент, місце, позиція, напрямок, підшипник, ділянка, переріз, елемент"
)
_NAMING_WORDS = keys(
    "id, no, nr, num, number, name, code, ref, of, measurement, measuring, monitoring, inspection, sample, pi, номер,"
    "имя, код, наименование, название, назва, замера, измерения, контроля, контрольная, отбора, заміру, вимірювання,"
    "контролю"
)
_DATE_WORDS = keys("date, datetime, timestamp, дата")
_YEAR_WORDS = keys("year, yr, год, рік")


def names_one_of(name: str, things: frozenset[str]) -> bool:
    """Whether a header is one of these words, perhaps with another that only names it: `machineID`, `Номер точки`."""
    return (
        key(name) in things
        or "".join(word for word in tokens(name) if word not in _NAMING_WORDS) in things
        or any(key(name).removesuffix(end) in things for end in ("id", "no", "num", "name"))
    )


def is_date_header(text: str) -> bool:
    """Such as `Date`, `Sample Date` or `Дата отбора`, but not `Hours to date`."""
    found = tokens(text)
    return key(text) in DATE_HEADERS or (not _DATE_WORDS.isdisjoint(found) and found[-2:] != ["to", "date"])


def is_year_header(name: str) -> bool:
    """Such as `Year` or `Год замера`. After another word, as in `Напрацювання год`, `год` may be an hour."""
    found = tokens(name)
    return not _YEAR_WORDS.isdisjoint(found[:1]) or "year" in found
