# Results that a project shows only once it has a certain fact. The page offers each, and asks for that fact.
format: 1
offers:
  snow_load: roof_pitch
  q_p: reference_height
  weld_requirement: welded_in_tension
