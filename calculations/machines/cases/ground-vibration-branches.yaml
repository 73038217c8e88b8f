# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: ground-vibration-branches-01
kind: machines.ground-vibration
input: {source_amplitude: 0.192 mm, source_area: 33 m^2, distance: 22.7 m, speed_rpm: 219.0, source: moulding, allowable_amplitude: 0.0318
    mm}
checks: {acceleration: pass, amplitude: fail}
verdict: fail
expect: {relative_distance: 7.003963, attenuation: 0.2132934, amplitude: 0.04095234 mm, acceleration: 0.02165437
    m/s^2}
---
name: ground-vibration-branches-02
kind: machines.ground-vibration
input: {source_amplitude: 0.152 mm, source_area: 59.7 m^2, distance: 9.99 m, angular_frequency: 79.8 1/s}
checks: {}
verdict: none
expect: {relative_distance: 2.291676, attenuation: 0.4229037, amplitude: 0.06428137 mm, acceleration: 0.4093463
    m/s^2}
---
name: ground-vibration-branches-03
kind: machines.ground-vibration
input: {source_amplitude: 0.658 mm, source_area: 148 m^2, distance: 93.9 m, speed_rpm: 184.0, allowable_amplitude: 0.223
    mm}
checks: {amplitude: pass}
verdict: pass
expect: {relative_distance: 13.68074, attenuation: 0.154886, amplitude: 0.101915 mm, acceleration: 0.03804104 m/s^2}
