/*
title: Koden gjaldt ikke på radens dato
severity: advarsel
table: any
source: HIS 80507 K5.3-4
message: >-
  {kolonne} har koden «{verdi}», som ikke gjaldt i kodeverk {kodeverk} på radens dato.
action: Bruk en kode som gjaldt da, eller les inn et nyere kodeverk.
examines: select from kodeversjon where gyldig_fra is not null or gyldig_til is not null
*/
select * from kode_utenfor_gyldighet
