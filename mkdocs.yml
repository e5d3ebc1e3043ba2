# The manual alone. `wallcalc docs` builds from this, adding the pages that come from the rules.
site_name: wallcalc
docs_dir: site
site_dir: build/manual
use_directory_urls: false
exclude_docs: figures.yaml

theme:
  name: material
  font: false
  palette: {primary: custom}
  features: [navigation.sections, navigation.top, content.code.copy]

plugins: [search, offline]

extra:
  generator: false
  # With a file of the first name, the offline plugin fetches nothing from the network. Both must
  # run before the theme's own script.
  polyfills: [assets/iframe-worker.js, assets/search.js]
extra_css: [assets/site.css]

markdown_extensions:
  - attr_list
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}

validation: {anchors: warn, omitted_files: warn, absolute_links: warn}

nav:
  - Manual:
      - First check: index.md
      - Buildings: buildings.md
      - Parts: parts.md
      - Workbench: workbench.md
      - Wall files: wall-files.md
      - Units: units.md
      - Reports: reports.md
      - Audit: audit.md
      - Schedules: schedules.md
      - Sizing and charts: sizing.md
      - Writing rules: writing-rules.md
      - Your office's rules: office-rules.md
      - The rule language: rule-language.md
      - Lists: lists.md
      - Command line: command-line.md
      - Python: python.md
      - Upgrading: upgrading.md
      - Architecture: architecture.md
      - Speed: speed.md
      - Limits: limits.md
