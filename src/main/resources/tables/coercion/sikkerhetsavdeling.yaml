title: Regionale sikkerhetsavdelinger
source: HIS 80702 I6.139
register: true
columns:
  enhet_id: {label: "Enheten, med alle under den", ref: enhet, required: true}
  saerlig_hoyt_niva: {label: Enhet med særlig høyt sikkerhetsnivå (loven § 4A-8), type: flag}
