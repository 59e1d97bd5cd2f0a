# What the forecast assumes before it sees a reading. A kind replaces some of the `general` values.
# General times are in units of the time watched, and levels in units of the range from the start to the limit.
# They were chosen with the public wear sets and the simulated plants of docs/methods/accuracy.md in view.

general:
  # Steady or slowing wear b·t^p, as [p, weight]. Most wear is steady; running-in, oxide and diffusion slow down.
  powers: [[1, 0.45], [0.75, 0.15], [0.5, 0.15], [0.25, 0.15]]
  # The weight of no such wear at all.
  no_wear: 0.1
  # b is half-normal with this scale. It cannot be much over 1, or the limit would have been passed.
  rate: 0.6
  # A fault, seen or not yet, takes the part to its limit after a time h with P(later) = (1 + h/scale)^−tail. So a
  # quiet record vouches for a share of its own length. The tail is that of a hazard rate which is itself unknown.
  fault_scale: 4.8
  fault_tail: 1.5
  # A fault grows as exp(k·t/T). These k run from a gentle bend to a knee in the last tenth, and are equally likely.
  sharpness: [1, 3, 9, 27]
  # The weight of a fault that grows by the factor e in the time that it has left. After years of quiet it may have days.
  abrupt: 0.005
  # The error of a reading, and the number of readings that this guess is worth. Two readings show none of their own.
  gauge_error: 0.006
  gauge_weight: 1.5
  # Wear is unsteady, like a random walk. These are its sizes over the time watched, in errors of a reading.
  unsteadiness: [0.5, 2, 10]
  # No series follows any of these paths exactly, so the fit to one counts only to this power. Otherwise one reading
  # could settle on one path, and the next on another.
  trust: 0.55
  # The relative doubt in the wear that is still to come, since duty and pace may change.
  pace: 0.1
  # Wear also comes in fits, as in the papers' diffusion model. This is its ν for wear that would take the time watched
  # to cross the range. Faster wear has larger fits, so the very end of a life is the hardest to time.
  diffusion: 0.1
  # Whether a reading that its scatter alone takes past the limit counts as reaching it.
  scatter_counts: true

thickness:
  # Walls are judged in years and millimetres, however long they have been watched. Corrosion and erosion are steady.
  powers: [[1, 0.1]]
  unsteadiness: [0.3, 1.5]
  # A change of chemistry or flow can triple the rate.
  pace: 0.3
  sharpness: [2, 5]
  abrupt: 0.003
  # Ultrasonic gauges repeat to 0.1–0.2 mm in the field, and that is well known.
  gauge_mm: 0.15
  gauge_weight: 8
  scatter_counts: false
  # Most walls lose under 0.2 mm a year. As [scale in mm a year, weight]; the general rate covers the others.
  rate_mm: [0.12, 0.8]
  # About one wall in a hundred a year meets a new kind of attack.
  fault_years: 100
  fault_tail: 1
  # `initial` is a nominal wall, which a mill may miss by an eighth. This is the standard deviation of such a miss.
  initial_error: 0.072
  # A new wall is often 1.6 times the least allowed.
  new_over_limit: 1.6
  # The longest interval of API 570 and API 510.
  longest_years: 10

vibration:
  # Readings scatter in proportion to the level, by about a tenth, and a fault multiplies it.
  logarithmic: true
  gauge_share: 0.1
  # A bearing fault shows late. One that starts between two readings cannot be foreseen, so the interval is capped.
  sharpness: [3, 9, 27]
  longest_years: 0.25
  # ISO 20816-3 puts a new machine at about a third of its limit.
  new_over_limit: 0.35

insulation:
  # Resistance falls by a steady share, and a sound winding has many times its least value.
  scale: log
  new_over_limit: 10

sisters:
  # This unit may run through a sister's path at another pace. The logarithm of that pace has Student's law, with this
  # scale and these degrees of freedom, and the path's height may differ by this share.
  pace: 0.2
  pace_freedom: 4
  height: 0.1
  # The time that sisters had left is uncertain by this share, over the square root of their number.
  life: 0.45
  # The unit may be unlike all its sisters. That weighs as much as this many of them.
  unlike: 0.8
  # The least spread of the sisters' rates, as a share of their mean, counted as one more sister.
  rate_spread: 0.7
  # A sister that was repaired with this much of its range used counts as ended. Leaving it out would hide the fast ones.
  worn: 0.7

repair:
  # A repair throws life away. With the share s of the part's life still ahead, it is due when the risk that a new part
  # would not share reaches s·patience·(1 − γ): at once near the end, and only on firm evidence early on.
  patience: 4
  # Whatever γ is, that risk is at most s times this, as if a failure cost five repairs.
  most_risk: 0.2
