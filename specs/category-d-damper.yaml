# Category d: nothing is measured and nothing has failed, so a panel judges the life and checks confirm it.
# All data are synthetic.
spec_version: 1
extends: profiles/safety.yaml
equipment: {id: category-d-damper, name: Протипожежний клапан}
document: {organisation: Приклад (синтетичні дані)}
as_of: 2026-06-30
age: 52000
language: uk
nodes:
  - id: gasket
    name: Ущільнення заслінки
    maintenance: [{time: 35000, kind: заміна}]
    checks: [{time: 43000, result: задовільно}, {time: 51000, result: задовільно}]
    experts:
      - {id: Експлуатація, t1: 38000, t2: 60000}
      - {id: Ремонт, t1: 42000, t2: 58000, weight: 2}
      - {id: Виробник, t1: 50000, t2: 70000}
