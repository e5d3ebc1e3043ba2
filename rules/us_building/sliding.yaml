system: us_building
chapter: Sliding
uses: [building-statics sliding]
default_checks: [building_sliding]
gives: {footings_tied: footings_tied}
