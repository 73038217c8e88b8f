kind: frp.detailing
origin: NIIZhB Guide, printed figure of clause P1.4
input: {concrete: B30, plies: 3, continuous: true}
expect:
  inner_layer_extension: {value: 450 mm, rel: 0.001}
verdict: pass
