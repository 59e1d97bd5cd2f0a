readings: замеры
limit: предел
overhaul: ремонт
now: дата оценки
due: срок ТОиР
straight_line: линейный прогноз
band: "прогноз DN, {low:number}–{high:exact} %"
operating_time: Наработка, {unit}
life: Наработка до отказа, {unit}
age: Наработка, {unit}
survival: ВБР, %
failed: Отказало, % (шкала Вейбулла)
gamma: γ = {gamma:exact} %
gamma_life: "γ-наработка: {life:time}"
lower_bound: "нижняя граница: {life:time}"
law: "закон: {law:term.law}"
prior: априорная
posterior: апостериорная
relative_density: Плотность
density: Плотность, 1/{per_unit}
hazard: Интенсивность, 1/{per_unit}
panel: среднее
node_mean: "средняя наработка: {life:time}"
mean_rate: средняя скорость
critical_rate: критическая скорость
student_rate: граница Стьюдента
wear_rate: Средняя скорость износа, 1/{per_unit}
probability: Вероятность, %
supporting: учтённые аналоги
other_sisters: прочие аналоги
this_unit: этот объект
calibrated_life: калиброванный срок
own_clock: Собственная наработка каждого объекта, {unit}
kept: прогноз выполнен
too_late: срок завышен
ratio: Прогноз / фактическая остаточная наработка
mcf: ведущая функция потока
power_law: степенной закон
failures_per_unit: Отказов на объект
flow_rate: Параметр потока, 1/{per_unit}
risk: "допустимый риск: {risk:number}"
spares: Элементов в ЗИП
shortage: Риск нехватки
no_planned_work: без плановых ремонтов
best: "лучший период: {interval:time}"
interval: Период, {unit}
availability: Готовность, %
earlier: раньше
later: позже
shift: Изменение наработки до ТОиР, {unit}
