charts:
  age: "Напрацювання, {unit}"
  survival: ІБР, %
  gamma: "γ = {gamma:exact} %"
  gamma_life: "γ-напрацювання: {life:time}"
  law: "закон: {law:term.law}"
  earlier: раніше
  later: пізніше
  shift: "Зміна напрацювання до ТОіР, {unit}"
report:
  title: Оцінка технічного стану та напрацювання до ТОіР
  document_number: "Документ {number}"
  rationale: "Обґрунтування: {text}"
  more_rows: "Показано рядків: {shown:exact} з {count:exact}. Усі рядки є в результаті (JSON)."
  answer:
    "yes": так
    "no": ні
  role:
    prepared: Розробив
    checked: Перевірив
    approved: Затвердив
  front:
    advice: Що зробити
    findings: На що звернути увагу
    no_findings: Перевірки даних і методів не дали попереджень.
    critical: "Критичних зауважень: {count:exact}. Прочитайте їх, перш ніж покладатися на ці показники."
    undated: "Показники вище не охоплюють вузлів, для яких немає оцінки: {nodes}."
    more_on_page: "Ще {count:exact} — див. с."
    more: "Ще {count:exact}"
  section:
    overview: Вузли в порядку терміновості
    recommendations: Усі рекомендації
    findings: Усі зауваження
    assumptions: Припущення
    sensitivity: Чутливість строку ТОіР
    inputs: Вихідні дані та перевірка
    references: Позначення, відступи та джерела
    glossary: Позначення
    departures: Відступи від джерел
    sources: Джерела
  overview:
    note: Гамма-процентне напрацювання відлічують від останнього відновлення, напрацювання до ТОіР — від дати оцінки, з округленням униз. Знос і оцінку стану мають лише вузли з вимірюваними ВПТС. Імовірність безвідмовної роботи на першій сторінці наведено для всіх вузлів разом до строку ТОіР, тому вона може бути нижчою за γ.
    fiducial: "Залишкове напрацювання за фазами й аналогами: за середньої швидкості зносу — {mean:time}, за критичної — {critical:time}."
    calendar: "Чинний міжремонтний період — {interval:exact_time}, залишок — {time:time}. За технічним станом цей ремонт {verdict:term.verdict}."
  facts:
    age: Напрацювання
    usage: Напрацювання за рік
    safety_related: Важливе для безпеки
    as_of: Дата оцінки
    id: Код вузла
    grade: Технічний стан
    mean_life: Середнє напрацювання
    gamma_life: Гамма-процентне напрацювання
    time_left: Напрацювання до ТОіР
    due_date: Не пізніше
  columns:
    role: ""
    signatory: Прізвище та посада
    signature: Підпис
    date: Дата
    node: Вузол
    category: Категорія
    wear: Знос
    grade: Стан
    gamma_life: "γ-напрацювання, {unit}"
    time_left: "До ТОіР, {unit}"
    due_date: Не пізніше
    assumption: Припущення
    value: Значення
    origin: Де задано
    rationale: Обґрунтування [джерело]
    weight: Вага
    estimate: Оцінка
    method: Метод
    law: Закон
    factor: Що змінено
    changed_to: Нове значення
    shift: "Зсув, {unit}"
  node:
    category: "Категорія «{category:term.category}»: {category:term.category_method}."
    life_at_gamma: "{life:time} (γ = {gamma:exact} %)"
  formula:
    wear: Знос
    mean_life: Середнє напрацювання
    gamma_life: Гамма-процентне напрацювання
    time_left: Напрацювання до ТОіР (без минулого часу)
    factor: Коефіцієнт
    law: Закон
  figure:
    survival: ІБР від останнього відновлення за DN-розподілом ВПТС із найменшим гамма-процентним напрацюванням.
    fiducial: Фідуціальний розподіл середньої швидкості зносу.
  factor:
    gamma: потрібна ймовірність γ
    nu: коефіцієнт варіації ν
    law: закон розподілу відмов
    max: "верхня межа: {parameter} ({node})"
    min: "нижня межа: {parameter} ({node})"
  sensitivity:
    method: Щоразу змінюється щось одне. Ризик 1 − γ зменшують і збільшують удвічі, ν змінюють на п’яту частину, кожну межу — на десяту частину відстані від початкового значення, а записи про відмови описують кожним з інших законів.
    most: "Найбільше впливає {factor}."
    no_effect: "На строк не впливають:"
    no_time: Напрацювання до ТОіР не визначено, тому варіювати нічого.
    no_inputs: Звіт побудовано за збереженим результатом, без потрібних для аналізу вихідних даних.
    various: за вузлами
    stricter: суворіше
    looser: м’якше
