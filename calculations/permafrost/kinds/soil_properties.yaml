layer: {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12}
temperature: -2.5 degC
