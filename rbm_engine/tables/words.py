"""The words of cells in three languages. The Russian and Ukrainian ones are model-written."""

import re
import unicodedata
from functools import lru_cache

# People switch keyboard layouts in mid-word, so letters that look alike compare equal.
_LOOK_ALIKE = str.maketrans("авеёкмнорстухії", "abeekmhopctyxii")
_WHOLE = re.compile(r"^([+-]?[0-9]+)[.,]0+$")
_WORD = re.compile(r"(?:[^\W\d_]|['’])+|\d+")
_DASH = re.compile(r"\s*[-‐‑‒–—−]\s*")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_CAMEL = re.compile(r"(?<=[a-zа-я])(?=[A-ZА-Я])")


def fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKE)


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """A header or a word, with case, spaces and punctuation left out."""
    return "".join(filter(str.isalnum, fold(text)))


def label_key(text: str) -> str:
    """A cell that names something, such as a unit. Punctuation counts, case does not, and 101 equals 101.0."""
    return _WHOLE.sub(r"\1", " ".join(fold(text).split()))


def item_key(text: str) -> str:
    """The key of an item, which is typed by many hands: any dash is a hyphen, and spaces round one do not count."""
    return "" if is_dash(text) else label_key(_DASH.sub("-", _INVISIBLE.sub("", text)))


def tokens(text: str) -> list[str]:
    """The keys of a text's words. `machineID` and `machine_id` have two."""
    return [key(word) for word in _WORD.findall(_CAMEL.sub(" ", text))]


def keys(words: str) -> frozenset[str]:
    return frozenset(key(word) for word in words.split(","))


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
_PASS = keys(
    "pass, passed, satisfactory, sat, ok, good, acceptable, accepted, fit, serviceable, no defects, no faults, normal,"
    "удовлетворительно, удовлетворительный, удовлетворительное, удовл, уд, годен, годна, годно, пригоден, исправен,"
    "исправна, исправно, работоспособен, норма, в норме, соответствует, пройдено, пройдена, без замечаний,"
    "замечаний нет, задовільно, задовільний, задовільне, задов, придатний, придатна, придатне, справний, справна,"
    "працездатний, у нормі, в нормі, відповідає, без зауважень, зауважень немає"
)
_FAIL = _FAILURE | keys(
    "unsatisfactory, unsat, not satisfactory, not ok, nok, bad, unacceptable, rejected, reject, unfit, defective,"
    "unserviceable, not passed, неудовлетворительно, неудовлетворительный, неудовлетворительное, неудовл, неуд,"
    "не годен, не годна, не годно, непригоден, неисправна, неисправно, неработоспособен, брак, не соответствует,"
    "не пройдено, не пройдена, незадовільно, незадовільний, незадовільне, незадов, непридатний, непридатна,"
    "непридатне, несправна, непрацездатний, не відповідає"
)
_EXACT = keys("exact, uncensored, not censored, точно")
_PLANNED = keys(
    "planned, scheduled, preventive, preventative, pm, planned removal, planned replacement, scheduled removal,"
    "scheduled replacement, preventive replacement, preventive maintenance, planned maintenance, планово, плановая,"
    "плановый, плановое, плановая замена, плановое снятие, плановый ремонт, по плану, по ресурсу, ппр, планова,"
    "плановий, планове, планова заміна, планове зняття, плановий ремонт, за планом"
)
_UNPLANNED = keys(
    "unplanned, unscheduled, corrective, breakdown, unplanned removal, unscheduled removal, авария, аварийная замена,"
    "внеплановая, внеплановая замена, по отказу, аварія, аварійна заміна, позапланова, позапланова заміна"
)
_REBUILD = keys("rebuild, rebuilt, overhaul, overhauled, капремонт, капитальный ремонт, капітальний ремонт, переборка")
_LEFT = keys("left, left censored, слева, цензурировано слева, цензура слева, зліва, цензуровано зліва")
_RIGHT = keys("right, still running, still working, справа, цензурировано справа, цензура справа, цензуровано справа")
_INTERVAL = keys("interval, interval censored, интервал, интервальное, інтервал, інтервальне")
OUTCOMES = {
    "result": dict.fromkeys(_PASS, "pass") | dict.fromkeys(_FAIL, "fail"),
    "status": dict.fromkeys(_RIGHT | _PLANNED | _SUSPENSION, "suspension")
    | dict.fromkeys(_FAILURE | _UNPLANNED | _EXACT, "failure")
    | dict.fromkeys(_LEFT, "left")
    | dict.fromkeys(_INTERVAL, "interval"),
    "event": dict.fromkeys(_FAILURE | _UNPLANNED, "failure")
    | dict.fromkeys(_REBUILD | _PLANNED, "rebuild")
    | dict.fromkeys(_END | keys("suspension, censored, приостановка, цензурировано, призупинення"), "end")
    | dict.fromkeys(_START, "start"),
}
NO = keys("0, no, n, false, нет, ложь, ні, хибність")
YES = keys("1, yes, y, true, да, истина, так, істина")

_NOTHING = keys(
    "n/a, nan, null, none, nil, no data, missing, н/д, нет данных, не измерялось, не измерено, нет замера,"
    "немає, немає даних, нема даних, не вимірювалось, не вимірювалося, не виміряно"
)
# What a historian writes in place of a value, or beside one that it does not trust.
HISTORIAN_FAULTS = keys(
    "i/o timeout, timeout, bad, bad input, bad value, bad data, bad quality, bad total, comm fail, comm failure,"
    "comm error, scan off, scan timeout, intf shut, pt created, configure, not connect, not connected, arc off-line,"
    "calc failed, calc off, no result, no sample, no good data, invalid, invalid data, unit down, equip fail, shutdown,"
    "out of serv, out of service, over range, under range, sensor fault, sensor failure, device failure, offline,"
    "нет связи, обрыв, обрыв связи, недостоверно, недост, нет сигнала, ошибка связи, отказ датчика,"
    "немає зв'язку, обрив, недостовірно, немає сигналу, помилка зв'язку, відмова датчика"
)
_PI_ERROR = re.compile(r"\[-\d{3,6}\] +[A-Za-z]")  # such as `[-11059] No Good Data For Calculation`
STOPPED = keys(
    "standby, stopped, stop, off, idle, shutdown, not running, offline, down, outage, reserve, tripped, out of service,"
    "резерв, в резерве, останов, остановлен, остановлена, стоп, стоит, простой, отключен, отключена, откл, выключен,"
    "выкл, не работает, в ремонте, ремонт, у резерві, в резерві, зупин, зупинка, зупинено, зупинений, простій,"
    "вимкнено, вимкнений, вимк, відключено, не працює, у ремонті, в ремонті"
)
TOTALS = re.compile(
    r"(?:(?:grand|sub)[ -]?)?(?:totals?|sum|average|avg|mean|ито?го?|всего|сумма|среднее(?: значение)?|общий итог"
    r"|разом|всього|усього|підсумок|сума|середнє(?: значення)?|σ)(?:[ :.=]*|[ :]+(?:по|за|for|of|\d+)\b.*)",
    re.IGNORECASE,
)


def is_historian_word(text: str) -> bool:
    if len(text) >= 60:
        return False
    return key(text) in HISTORIAN_FAULTS or key(text) in STOPPED or bool(_PI_ERROR.match(text))


def is_no_reading(text: str) -> bool:
    return is_nothing(text) or is_historian_word(text)


def is_yes_or_no(text: str) -> bool:
    return key(label_key(text)) in YES | NO


def is_tick(text: str) -> bool:
    return fold(text) in ("x", "v", "+", "✓", "✔")


def is_dash(text: str) -> bool:
    return not text.strip("-–—−‒ ")


def is_left_empty(text: str) -> bool:
    """`is_nothing`, except for an error such as `#N/A`: that is a lookup which failed."""
    return is_nothing(text) and not text.startswith("#")


def is_nothing(text: str) -> bool:
    """Whether a cell is empty, a dash, or words such as n/a."""
    return is_dash(text) or (len(text) < 30 and key(text) in _NOTHING)
