site_name: rbm
strict: true
# Links name files, so that the site also works when it is opened from disk.
use_directory_urls: false
hooks: [scripts/manual/hooks.py]
theme:
  name: readthedocs
  custom_dir: scripts/manual/theme
  highlightjs: false  # it would load from another host
  navigation_depth: 2
extra_css: [manual.css]
markdown_extensions:
  - toc: {slugify: !!python/name:markdown.extensions.toc.slugify_unicode ""}  # headings have Greek letters
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - Home: index.md
  - Start:
      - tutorial.md
      - serve.md
      - start-uk.md
      - start-ru.md
      - which-method.md
      - glossary.md
  - Guides:
      - guides/thickness-survey.md
      - guides/vibration-rounds.md
      - guides/failure-log.md
      - guides/outage-budget.md
      - guides/regulator.md
      - fleets.md
      - plan.md
      - review.md
  - Reference:
      - spec.md
      - tables.md
      - commands.md
      - report.md
      - findings.md
      - result.md
      - verify.md
      - python.md
      - limits.md
  - Methods:
      - methods/due-date.md
      - methods/accuracy.md
      - methods/forecast.md
      - methods/sister-units.md
      - methods/trend.md
      - methods/calibration.md
      - methods/fiducial.md
      - methods/bayes.md
      - methods/laws.md
      - methods/failure-statistics.md
      - methods/failure-planning.md
      - methods/failure-flow.md
      - methods/nonparametric.md
      - methods/assigned-life.md
      - methods/rates.md
      - methods/conditions.md
      - methods/experts.md
      - methods/redundancy.md
      - methods/standby.md
      - methods/spares-availability.md
      - methods/costs.md
  - The project:
      - upgrading.md
      - speed.md
      - development.md
