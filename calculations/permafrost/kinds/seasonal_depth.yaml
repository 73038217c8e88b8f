layer: {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12}
climate: {summer_temperature: 12.5 degC, summer_duration: 155 day, winter_temperature: -26 degC, winter_duration: 210 day, snow_depth: 0.2 m, snow_density: 180 kg/m^3}
location: pier_columns
