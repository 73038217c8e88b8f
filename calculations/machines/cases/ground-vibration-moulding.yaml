kind: machines.ground-vibration
origin: model-computed
input: {source: moulding, source_amplitude: 0.45 mm, source_area: 113 m^2, angular_frequency: 59 1/s, distance: 15 m}
expect:
  relative_distance: {value: 2.5011, rel: 0.005}
  attenuation: {value: 0.38734, rel: 0.005}
  amplitude: {value: 0.1743 mm, rel: 0.005}
  acceleration: {value: 0.60674 m/s^2, rel: 0.005}
verdict: pass
