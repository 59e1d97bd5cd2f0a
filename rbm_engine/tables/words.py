"""The words of headers and cells in three languages. The Russian and Ukrainian ones are model-written."""

import re
import unicodedata
from dataclasses import dataclass

# People switch keyboard layouts in mid-word, so letters that look alike compare equal.
_LOOK_ALIKE = str.maketrans("авеёкмнорстухії", "abeekmhopctyxii")
_WHOLE = re.compile(r"^([+-]?[0-9]+)[.,]0+$")


def fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKE)


def key(text: str) -> str:
    """A header or a word, with case, spaces and punctuation left out."""
    return "".join(filter(str.isalnum, fold(text)))


def label_key(text: str) -> str:
    """A cell that names something, such as a unit. Punctuation counts, case does not, and 101 equals 101.0."""
    return _WHOLE.sub(r"\1", " ".join(fold(text).split()))


def keys(words: str) -> frozenset[str]:
    return frozenset(key(word) for word in words.split(","))


@dataclass(frozen=True)
class Shape:
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    dates: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return self.required + self.optional


SHAPES = {
    "readings": Shape(("time", "value"), ("phase",), dates=True),
    "analogues": Shape(("unit", "time", "value"), dates=True),
    "maintenance": Shape(("time",), ("kind",), dates=True),
    "experts": Shape(("t1", "t2"), ("id", "weight")),
    "records": Shape(("time", "status"), ("time_from", "time_to", "count", "entry", "excluded")),
    "groups": Shape(("id", "assigned_life", "units", "exposure", "failures")),
    "events": Shape(("unit", "time", "event"), dates=True),
    "outages": Shape(("from",), ("to", "outage"), dates=True),
}
DATED = frozenset({"time", "from", "to"})
TIMES = DATED | frozenset({"time_from", "time_to", "entry", "t1", "t2", "assigned_life", "exposure"})
NUMBERS = TIMES | {"value", "count", "weight", "units", "failures"}

DATE_HEADERS = keys(
    "date, dates, datetime, date and time, timestamp, reading date, measurement date, inspection date, repair date,"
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

# For each column: its names, and then names that serve only when no header has one of the first.
HEADERS: dict[str, tuple[frozenset[str], frozenset[str]]] = {
    name: (keys(f"{name},{first}"), keys(second) - {""})
    for name, (first, second) in {
        "time": (
            _METER,
            "t, life, lifetime, time to failure, failure time, наработка до отказа, наработка на отказ, время отказа,"
            "напрацювання до відмови, напрацювання на відмову, наробіток до відмови, час відмови",
        ),
        "value": (
            "values, reading, readings, measurement, measured value, значение, значения, показание, показания,"
            "значение параметра, измеренное значение, значення, показання, значення параметра, виміряне значення",
            "val, result, результат, величина, замер, измерение, замір, вимір, вимірювання",
        ),
        "from": ("start, starts, begin, start date, начало, дата начала, с, початок, дата початку, з", "date, дата"),
        "to": (
            "end, ends, finish, end date, окончание, конец, дата окончания, по, закінчення, кінець, дата закінчення",
            "",
        ),
        "outage": ("id, останов, ппр, зупин, зупинка", "name, название, наименование, ремонт, назва, найменування"),
        "phase": ("phases, фаза, фазы, фази", ""),
        "unit": (_EQUIPMENT, "units, id, sister, item, system, pump, насос, единица, номер, одиниця"),
        "kind": (
            "вид, вид ремонта, вид работ, вид то, тип ремонта, вид ремонту, вид робіт, тип ремонту",
            "type, work, тип, ремонт, работа, робота",
        ),
        "id": (
            "expert, group, эксперт, группа, идентификатор, експерт, група, ідентифікатор",
            "name, имя, фио, название, наименование, код, ім'я, піб, назва, найменування",
        ),
        "t1": ("нижняя оценка, нижня оцінка", "min, from, lower, от, мин, минимум, від, мінімум"),
        "t2": ("верхняя оценка, верхня оцінка", "max, to, upper, до, макс, максимум"),
        "weight": ("weights, вес, весовой коэффициент, вага, ваговий коефіцієнт", ""),
        "status": (_STATUS, f"{_EVENT},{_CODED}"),
        "event": (_EVENT, f"{_STATUS},{_CODED}"),
        "time_from": (
            "время от, время с, наработка от, начало интервала, час від, час з, напрацювання від, початок інтервалу",
            "from, lower, left, от, від",
        ),
        "time_to": (
            "время до, время по, наработка до, конец интервала, час до, напрацювання до, кінець інтервалу",
            "to, upper, right, до",
        ),
        "count": (
            "counts, cnt, quantity, qty, frequency, freq, количество, кол-во, кол, число, кількість, к-сть, к-ть",
            "",
        ),
        "entry": ("entry time, entry age, вход, начало наблюдения, вхід, початок спостереження", ""),
        "excluded": (
            "exclude, exclusion, исключено, исключен, исключена, исключить, исключение, причина исключения,"
            "виключено, виключений, виключити, виключення, вилучено, причина виключення",
            "",
        ),
        "assigned_life": ("назначенный ресурс, призначений ресурс", "ресурс"),
        "units": (
            "number of units, единиц, изделий, число изделий, количество изделий, число единиц, количество единиц,"
            "одиниць, виробів, кількість виробів, кількість одиниць",
            "count, количество, кол-во, единицы, кількість, одиниці",
        ),
        "exposure": (
            "total time, суммарная наработка, общая наработка, сумарне напрацювання, сумарний наробіток",
            "наработка, напрацювання, наробіток",
        ),
        "failures": (
            "number of failures, removals, отказы, отказов, число отказов, количество отказов, досрочные съемы,"
            "відмови, відмов, кількість відмов, число відмов",
            "",
        ),
    }.items()
}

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

_FAILURE = keys(
    "failure, failures, failed, fail, f, fault, broken, отказ, отказы, отказал, отказала, отказало, поломка,"
    "неисправен, відмова, відмови, відмовив, відмовила, відмовило, несправний"
)
_SUSPENSION = keys(
    "suspension, suspended, susp, s, censored, right censored, survived, working, running, operating, in service, ok,"
    "no failure, приостановка, приостановлен, приостановлено, цензура, цензурирование, цензурировано, цензурирован,"
    "цензурированная, цензурированное, работает, в работе, исправен, исправна, исправно, работоспособен, без отказа,"
    "нет отказа, не отказал, не отказала, не відмовив, не відмовила,"
    "в эксплуатации, призупинення, призупинено, призупинка, цензурування, цензуровано, цензурований,"
    "цензуроване, працює, в роботі, у роботі, справний, справна, працездатний, без відмови, в експлуатації"
)
_END = keys(
    "end, end of observation, конец, окончание, конец наблюдения, окончание наблюдения, кінець, закінчення,"
    "завершення, кінець спостереження"
)
_START = keys("start, begin, start of observation, начало, начало наблюдения, початок, початок спостереження")
OUTCOMES = {
    "status": dict.fromkeys(_FAILURE, "failure") | dict.fromkeys(_SUSPENSION, "suspension"),
    "event": dict.fromkeys(_FAILURE, "failure")
    | dict.fromkeys(_END | keys("suspension, censored, приостановка, цензурировано, призупинення"), "end")
    | dict.fromkeys(_START, "start"),
}
NO = keys("0, no, n, false, нет, ложь, ні, хибність")
YES = keys("1, yes, y, true, да, истина, так, істина")

_NOTHING = keys(
    "n/a, nan, null, none, nil, no data, missing, н/д, нет данных, не измерялось, не измерено, нет замера,"
    "немає, немає даних, нема даних, не вимірювалось, не вимірювалося, не виміряно"
)
TOTALS = re.compile(
    r"(?:(?:grand|sub)[ -]?)?(?:totals?|sum|average|avg|mean|ито?го?|всего|сумма|среднее(?: значение)?|общий итог"
    r"|разом|всього|усього|підсумок|сума|середнє(?: значення)?|σ)(?:[ :.=]*|[ :]+(?:по|за|for|of|\d+)\b.*)",
    re.IGNORECASE,
)


def is_dash(text: str) -> bool:
    return not text.strip("-–—−‒ ")


def is_nothing(text: str) -> bool:
    """Whether a cell is empty, a dash, or words such as n/a."""
    return is_dash(text) or (len(text) < 30 and key(text) in _NOTHING)
