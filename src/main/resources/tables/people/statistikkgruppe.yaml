title: Medlemskap i statistikkgrupper
source: HIS 1104-2 ch. 11.2.3.4
beneath: pasient_id
in_period: t.fra_dato <= :to and coalesce(t.til_dato, :to) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  gruppe: {label: Gruppens navn eller kode, required: true}
  fra_dato: {label: Første dag i gruppen, required: true}
  til_dato: {label: Siste dag i gruppen, not_before: fra_dato}
  gruppetype: {label: Type gruppe; et nytt medlemskap avslutter det forrige av samme type}
