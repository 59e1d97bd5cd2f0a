readings: заміри
limit: межа
overhaul: ремонт
now: дата оцінки
due: строк ТОіР
straight_line: лінійний прогноз
band: "прогноз DN, {low:number}–{high:exact} %"
operating_time: Напрацювання, {unit}
life: Напрацювання до відмови, {unit}
age: Напрацювання, {unit}
survival: ІБР, %
failed: Відмовило, % (шкала Вейбулла)
gamma: γ = {gamma:exact} %
gamma_life: "γ-напрацювання: {life:time}"
lower_bound: "нижня межа: {life:time}"
law: "закон: {law:term.law}"
prior: апріорна
posterior: апостеріорна
relative_density: Щільність
density: Щільність, 1/{per_unit}
hazard: Інтенсивність, 1/{per_unit}
panel: середнє
node_mean: "середнє напрацювання: {life:time}"
mean_rate: середня швидкість
critical_rate: критична швидкість
student_rate: межа Стьюдента
wear_rate: Середня швидкість зносу, 1/{per_unit}
probability: Імовірність, %
supporting: враховані аналоги
other_sisters: інші аналоги
this_unit: цей об’єкт
calibrated_life: калібрований строк
own_clock: Власне напрацювання кожного об’єкта, {unit}
kept: прогноз справдився
too_late: строк завищено
ratio: Прогноз / фактичне залишкове напрацювання
mcf: провідна функція потоку
power_law: степеневий закон
failures_per_unit: Відмов на об’єкт
flow_rate: Параметр потоку, 1/{per_unit}
risk: "допустимий ризик: {risk:number}"
spares: Елементів у ЗІП
shortage: Ризик нестачі
no_planned_work: без планових ремонтів
best: "найкращий період: {interval:time}"
interval: Період, {unit}
availability: Готовність, %
earlier: раніше
later: пізніше
shift: Зміна напрацювання до ТОіР, {unit}
