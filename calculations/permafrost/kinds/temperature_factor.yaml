foundation: {type: pile, frozen_length: 7 m}
equivalent_temperature: -2.1 degC
structure: {type: building, top_temperature: -3.2 degC, service_life: 50 year}
site: {freezing_point: -0.2 degC, heat_capacity_frozen: 2.1 MJ/(m^3*K), conductivity_frozen: 1.8 W/(m*K)}
climate: {station: Якутск, air_amplitude: 30.5 K}
