"""Every kind of table and every column, each declared once. The Russian and Ukrainian headers are model-written.

To add a column, declare it in `COLUMNS` and list it in its table's entry of `SHAPES`. The readers, the messages and
the JSON Schema all follow from those two.
"""

from dataclasses import dataclass
from typing import Literal

from rbm_engine.tables.words import keys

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
    "records": Shape(("time", "status"), ("time_from", "time_to", "count", "entry", "excluded")),
    "groups": Shape(("id", "assigned_life", "units", "exposure", "failures")),
    "events": Shape(("unit", "time", "event"), dates=True),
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
        "наработка, напрацювання, наробіток",
    ),
    "failures": Declared(
        "number",
        "number of failures, removals, отказы, отказов, число отказов, количество отказов, досрочные съемы,"
        "відмови, відмов, кількість відмов, число відмов",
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

# Columns whose cells say what a row is about. Rows about different things must not run into one series.
EQUIPMENT_HEADERS = HEADERS["unit"][0] | keys("pump, насос, kks")
SUBJECT_HEADERS = keys(
    "parameter, param, tag, tag name, sensor, channel, signal, point, measurement point, variable, node, параметр,"
    "оптс, показатель, тег, датчик, канал, сигнал, точка, точка замера, точка измерения, узел, показник,"
    "точка вимірювання, вузол"
)
MEASURE_HEADERS = keys(
    "unit, units, uom, time unit, unit of measure, ед, ед изм, единица, единицы, единица измерения, размерность,"
    "од, од вим, одиниця, одиниці, одиниця виміру, одиниця вимірювання"
)
