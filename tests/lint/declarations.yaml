lint:
  names:
    uptime: ms
    wait(2): ms
    gps.ground_speed: cm/s
    jiffies: 10 ms
    debug: any
  suffixes: {cd: 0.01 deg, ma: none}
