system: us_building

uses: [building-statics floor sides]

gives: {far_floor_share: far_floor_share}
