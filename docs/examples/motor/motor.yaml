name: motor
include: [si]

frames: {stator: [alpha, beta], rotor: [d, q]}

records:
  phases: {a: current, b: current, c: current}

formulas:
  clarke:
    args: {i: phases}
    returns: current in stator
    is: {alpha: (2 i.a - i.b - i.c) / 3, beta: (i.b - i.c) / sqrt(3)}
  park:
    args: {i: current in stator, theta: angle}
    returns: current in rotor
    is: transpose(rotation(stator from rotor, theta)) * i
  inverse_park:
    args: {u: voltage in rotor, theta: angle}
    is: rotation(stator from rotor, theta) * u
