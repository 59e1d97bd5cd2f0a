# Category c: dated readings on three phases, updated by the fleet's failures. All data are synthetic.
spec_version: 1
equipment: {id: category-c-breaker, name: Выключатель 110 кВ, safety_related: false}
document: {organisation: Пример (синтетические данные)}
as_of: 2026-06-30
in_service: 2020-05-15
time_unit: years
language: ru
nodes:
  - id: contacts
    name: Токоведущий контур
    assumptions:
      nu: {value: 0.4, rationale: Равномерный рост переходного сопротивления}
    failures: {count: 4, exposure: 40}
    parameters:
      - id: resistance
        name: Сопротивление контактов
        unit: мкОм
        limit: {max: 100}
        readings: data/breaker-contacts.csv
