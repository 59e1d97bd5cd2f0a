terms:
  action:
    keep_redundancy: Зберігати резерв
    track_rate: Вести облік відмов
    test_interval: Інтервал випробувань
    hold_conditions: Дотримуватися умов
    cost_interval: Найменші витрати
charts:
  from_now: "Напрацювання від дати оцінки, {unit}"
  equipment: обладнання
  cost: "Витрати, 1/{per_unit}"
  renewal_age: "Напрацювання до заміни, {unit}"
  run_to_failure: робота до відмови
  gamma_date: строк за γ
  calendar: чинний графік
  stress:
    arrhenius: "Температура, {scale}"
    power: Навантаження
  failures_seen: відмови
  suspensions: ще працюють
  median_life: медіанний ресурс
  gamma_life_line: γ-ресурс
  in_service: в експлуатації
  unavailability: Неготовність, %
  target: задана
  test_interval: "інтервал випробувань: {interval:time_left}"
glossary:
  source:
    nureg: Handbook of parameter estimation for probabilistic risk assessment. NUREG/CR-6823, Комісія ядерного регулювання США, 2003 (англійською).
report:
  assumption:
    gamma_for: γ вимагається від
  choice:
    node: кожного вузла
    equipment: обладнання в цілому
  system:
    title: Обладнання в цілому
    node: Кожен вузол має свої строки, і найраніший із них — строк обладнання. Ймовірність безвідмовної роботи до нього враховує структуру.
    equipment: "Розрахунковий строк обладнання настає, коли його ймовірність безвідмовної роботи падає до γ = {gamma:exact} %. Він може бути пізнішим за строк резервованого вузла. Якщо він раніший за власний строк вузла, вузлу призначено строк обладнання."
    series: Потрібні всі зовнішні блоки. Числа — ймовірності безвідмовної роботи до розрахункового строку обладнання.
    series_undated: Потрібні всі зовнішні блоки.
    need: "достатньо {need:exact} з {count:exact}"
    all: потрібні всі
    independent: прийнято незалежність
    common_cause: "спільна причина β = {beta:exact}"
    state:
      failed: відмова
      overdue: прострочено, не враховано
      unknown: не враховано
    more: "і ще {count:exact}"
  rate:
    title:
      time: Інтенсивність відмов
      demand: Відмови на вимогу
    data:
      time: "Враховано: {count:count.failure}, напрацювання {exposure:exact_time}."
      demand: "Враховано: {count:count.failure}; кількість вимог — {exposure:exact}."
    jeffreys: Апріорний розподіл Джеффріса майже нічого до цього не додає.
    industry: "Апріорний розподіл — галузевий. Імовірність такого або більшого відхилення від нього в цей бік — {chance}."
    plans:
      time: Інтенсивність прийнято сталою; план будується за її верхньою межею.
      demand: У безвідмовності обладнання враховано одну вимогу до цього вузла.
    gamma: гамма
    beta: бета
    per_demand: на вимогу
    per_time: "1/{unit}"
    refuted: Ці дані надто погані для заданого апріорного закону, тому його відкинуто.
  standby:
    title: Випробування в режимі очікування
    text: "Відмова лишається прихованою до наступного випробування. Задана неготовність — {target:percent}."
    met: "Найбільший інтервал, що її забезпечує, — {interval:time_left} від останньої успішної перевірки або відновлення."
    unmet: "Її не забезпечує жоден інтервал: найменша неготовність — {best:percent}."
  conditions:
    title: Умови експлуатації
    stress:
      arrhenius: "{stress:exact}\u00a0°C"
      power: "{stress:exact}"
    text:
      arrhenius: "Кожне напрацювання зведено до {at} за моделлю Арреніуса (закон: {law:term.law}). Енергія активації — {slope:number} еВ."
      power: "Кожне напрацювання зведено до навантаження {at} за степеневою моделлю (закон: {law:term.law}). Показник степеня — {slope:number}."
    doubt: "Статистика відмов нижче стосується зведених напрацювань. Нижня межа й планове напрацювання враховують і невизначеність нахилу, яка залишає {doubt:percent} планового напрацювання. Смуги кривих її не враховують."
    chart: Ресурс залежно від навантаження та підібрані лінії.
    level:
      arrhenius: "{stress:exact}\u00a0{unit}"
      power: "{stress:exact}"
    in_kelvins: s — у кельвінах
  costs:
    title: Витрати
    text: "Планова заміна коштує {planned:exact}, відмова — {failure:exact}. Закон ресурсу: {law:term.law}."
    discount: "Витрати дисконтовано за ставкою {discount:percent} на рік і показано як рівномірний потік тієї самої теперішньої вартості."
    best: Найменші витрати
    at_gamma: Строк за γ
    at_calendar: Чинний графік
    run_to_failure: Робота до відмови
    run_on: Без планових робіт до найбільшого відомого напрацювання
    no_date: Витрати не відсувають розрахункового строку.
  columns:
    stress: Навантаження
    stress_failures: Відмови
    stress_suspensions: Ще працюють
    stress_factor: Множник ресурсу в експлуатації
    policy: Правило заміни
    renewal_age: "За напрацювання, {unit}"
    cost: "Витрати, 1/{per_unit}"
    above_best: Понад найменші
  formula:
    rate_prior: Апріорний закон
    rate_mean: Середнє
    rate_points: Нижня та верхня межі
    rate_upper: Верхня інтенсивність
    unavailability: Неготовність
    next_test: До чергового випробування
    stress_factor: Множник ресурсу
    cost: Витрати на одиницю часу
    group: Безвідмовність групи
