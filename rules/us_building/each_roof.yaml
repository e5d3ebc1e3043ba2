system: us_building
chapter: Wind pressures

rules:
  uplift_on_roof: {title: Uplift on each roof, symbol: p_ur, unit: psf, cite: mechanics, formula: p_up}
  uplift_on_eaves:
    {title: Uplift where the wind gets under it, symbol: p_er, unit: psf, cite: mechanics, formula: p_eaves}
  downforce_on_roof: {title: Downward wind on each roof, symbol: p_dr, unit: psf, cite: mechanics, formula: p_down}
  slope_pressure_x: {title: Greatest racking on a slope along x, symbol: p_sx, unit: psf, cite: mechanics, formula: p_roof_x}
  slope_pressure_y: {title: Greatest racking on a slope along y, symbol: p_sy, unit: psf, cite: mechanics, formula: p_roof_y}
