title: Situasjon ved start av rusbehandling
source: HIS 1031 ch. 5
beneath: episode_id
in_period: >-
  t.kartlagt_dato between :from and :to
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  kartlagt_dato: {label: Kartlagt, required: true}
  boligforhold: {label: Boligforhold, code: 8709}
  yrkesstatus: {label: Yrkesstatus, code: 8708}
  graviditet: {label: Gravid, code: 1103}
  brukt_sproyter: {label: Har brukt sprøyter, code: 1103}
